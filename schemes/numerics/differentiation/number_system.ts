import { requireInteger } from "../errors.ts";
import { complexParts } from "./complex_step.ts";
import type { Scalar, Traced } from "./graph.ts";
import { tangents } from "./tangent.ts";

/**
 * A kind of number that is stored as several real planes, of which plane 0 is the value.
 *
 * - `real`: the value alone.
 * - `complex`: the real and the imaginary part.
 * - `dual`: plane k holds the first derivative along direction k, for k = 1 to `directions`.
 * - `taylor`: plane k holds the k-th derivative along one curve, up to `order`; no factorials.
 * - `multidual`: the plane whose binary digits name a set of the `order` directions holds the mixed
 *   derivative along them. Planes 1, 2 and 4 are first derivatives, and plane 7 is the third.
 */
export type NumberSystem =
  | { readonly kind: "real" | "complex" }
  | { readonly kind: "dual"; readonly directions: number }
  | { readonly kind: "taylor" | "multidual"; readonly order: number };

const HIGHEST_ORDER = 3;

export function planeCount(system: NumberSystem): number {
  switch (system.kind) {
    case "real":
      return 1;
    case "complex":
      return 2;
    case "dual":
      requireInteger("the number of directions", system.directions, 1);
      return system.directions + 1;
    case "taylor":
    case "multidual":
      requireInteger("the order", system.order, 1);
      if (system.order > HIGHEST_ORDER) {
        throw new RangeError(`the order must be at most ${HIGHEST_ORDER}, but is ${system.order}`);
      }
      return system.kind === "taylor" ? system.order + 1 : 2 ** system.order;
    default:
      throw new RangeError(`unknown number system ${JSON.stringify(system)}`);
  }
}

/**
 * Rewrites real `results` in a number system: entry [p][i] is plane p of result i. Each entry of
 * `inputs` lists the planes of one varying input, starting with the input that was traced.
 */
export function lift(
  system: NumberSystem,
  results: readonly Scalar[],
  inputs: readonly (readonly Traced[])[],
): (readonly Scalar[])[] {
  /** Seeds under which each of the first `count` planes changes as the plane `step` above it. */
  const seeds = (count: number, step: number): Map<Traced, Scalar> =>
    new Map(
      inputs.flatMap((planes) =>
        planes.slice(0, count).map((plane, p) => [plane, planes[p + step]])
      ),
    );
  const planes = [results];
  switch (system.kind) {
    case "real":
      break;
    case "complex": {
      const parts = complexParts(results, seeds(1, 1));
      return [parts.map(([re]) => re), parts.map(([, im]) => im)];
    }
    case "dual":
      for (let k = 1; k <= system.directions; k++) planes.push(tangents(results, seeds(1, k)));
      break;
    case "taylor":
      for (let k = 1; k <= system.order; k++) planes.push(tangents(planes[k - 1], seeds(k, 1)));
      break;
    case "multidual":
      for (let bit = 1; bit < 2 ** system.order; bit *= 2) {
        const direction = seeds(bit, bit);
        planes.push(...planes.map((plane) => tangents(plane, direction)));
      }
  }
  return planes;
}
