import { requireFinite, requireLength, requireNonNegative } from "../../numerics/errors.ts";
import { type FeneP, packedIndex } from "../../physics/fene_p.ts";
import type { HpSvv } from "../svv.ts";

/** A symmetric tensor as a function of position and time, packed as `FeneP` packs it. */
export type HpTensorFunction2d = (x: number, y: number, time: number) => ArrayLike<number>;

/** A polymer, and how its conformation c is marched. `Tensor` is the type of its data. */
export interface HpPolymer<Tensor = HpTensorFunction2d> {
  /** Of dimension 2 or 3. A planar flow of 3D dumbbells marches c_zz, and needs c_xz = c_yz = 0. */
  readonly law: FeneP;
  /** The momentum equation gains viscosity ∇·s. In scaled units it is (1 − β)/Re. */
  readonly viscosity: number;
  /** c at the start; by default, the state of rest. */
  readonly initial?: Tensor;
  /** c on each tag. Every `velocity` boundary that fluid enters by needs it. */
  readonly inflow?: Readonly<Record<string, Tensor>>;
  /** Added to Dc/Dt, as a manufactured solution needs. */
  readonly source?: Tensor;
  /** The order of the Adams–Bashforth step, 2 by default. Order 2 slowly amplifies waves. */
  readonly order?: 1 | 2 | 3;
  /** Applied to each entry of c by a backward Euler step, which adds an error of order εΔt. */
  readonly svv?: HpSvv;
  /**
   * What that step does on the rest of the boundary. `natural`, the default, lets no SVV flux
   * through; `predicted` holds c at the value that the explicit step gave it.
   */
  readonly svvBoundary?: "natural" | "predicted";
}

export const XX = packedIndex(0, 0), XY = packedIndex(0, 1), YY = packedIndex(1, 1);
export const XZ = packedIndex(0, 2), YZ = packedIndex(1, 2), ZZ = packedIndex(2, 2);

/** Checks a polymer's options and fills in their defaults. `holds` is for `predicted`. */
export function polymerSettings(polymer: HpPolymer<unknown>): { order: number; holds: boolean } {
  const { viscosity, order = 2, svvBoundary = "natural" } = polymer;
  requireNonNegative("the polymer's viscosity", viscosity);
  if (![1, 2, 3].includes(order)) {
    throw new RangeError(`the polymer's order must be 1, 2 or 3, but is ${order}`);
  }
  if (svvBoundary !== "natural" && svvBoundary !== "predicted") {
    throw new RangeError(
      `the SVV boundary must be "natural" or "predicted", but is "${svvBoundary}"`,
    );
  }
  return { order, holds: svvBoundary === "predicted" };
}

/** The packed places of the entries that a flow of 2 or 3 directions marches. */
export function marchedPlaces({ dimension }: FeneP, directions: number): readonly number[] {
  if (dimension < directions || dimension > 3) {
    throw new RangeError(`a ${directions}D flow cannot take a law of dimension ${dimension}`);
  }
  if (directions === 3) return [XX, XY, YY, XZ, YZ, ZZ];
  return dimension === 2 ? [XX, XY, YY] : [XX, XY, YY, ZZ];
}

/** Copies a user's tensor to index `k` of an array for each of the marched `places`. */
export function storeTensor(
  what: string,
  tensor: ArrayLike<number>,
  places: readonly number[],
  out: readonly Float64Array[],
  k: number,
): void {
  requireLength(what, tensor, places[places.length - 1] + 1);
  requireFinite(what, tensor);
  if (places.length < tensor.length && (tensor[XZ] !== 0 || tensor[YZ] !== 0)) {
    throw new RangeError(
      `${what} must have xz = yz = 0 in a planar flow, but has ${tensor[XZ]} and ${tensor[YZ]}`,
    );
  }
  for (let e = 0; e < places.length; e++) out[e][k] = tensor[places[e]];
}
