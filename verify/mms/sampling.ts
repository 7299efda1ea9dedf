// Numerical checks of formulas whose domain is not known.
import {
  ancestry,
  PRIMITIVES,
  type Scalar,
  type Traced,
} from "../../schemes/numerics/differentiation/graph.ts";

/** A computed value, with a first-order bound on its round-off. */
export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** Values of x, y, z and t. */
export type SamplePoint = readonly [x: number, y: number, z: number, t: number];

export function evaluateWithError(
  results: readonly Scalar[],
  inputs: ReadonlyMap<Traced, number>,
): Estimate[] {
  const rounded = (value: number, inherited = 0): Estimate => (
    { value, error: inherited + Number.EPSILON * Math.abs(value) + 1e-300 }
  );
  const known = new Map<Scalar, Estimate>();
  const estimate = (a: Scalar): Estimate => typeof a === "number" ? rounded(a) : known.get(a)!;
  for (const node of ancestry(results)) {
    if (node.operation === "input") {
      known.set(node, rounded(inputs.get(node) ?? NaN));
      continue;
    }
    const operation: (...operands: number[]) => number = PRIMITIVES[node.operation];
    const operands = node.operands.map(estimate);
    const values = operands.map(({ value }) => value);
    const value = operation(...values);
    const effects = operands.map((operand, i) =>
      Math.abs(operation(...values.with(i, operand.value + operand.error)) - value) || 0
    );
    known.set(node, rounded(value, effects.reduce((a, b) => a + b)));
  }
  return results.map(estimate);
}

/** Evenly spread points of the unit box in x, y, z and t, from a Kronecker sequence. */
export function unitBoxPoints(count: number): SamplePoint[] {
  return Array.from({ length: count }, (_, k) => {
    const [x, y, z, t] = [2, 3, 5, 7].map((prime) => (k + 1) * Math.sqrt(prime) % 1);
    return [x, y, z, t];
  });
}

/** Points of the unit box first, then of boxes of other sizes on both sides of the origin. */
export function widelySpreadPoints(): SamplePoint[] {
  const unit = unitBoxPoints(64);
  return [1, 10, 0.1, 100, 1e-3, 1e4, 1e-6].flatMap((size) =>
    [(s: number) => size * s, (s: number) => size * (2 * s - 1)].flatMap((place) =>
      [...new Set([1, size])].flatMap((duration) =>
        unit.map(([x, y, z, t]): SamplePoint => [place(x), place(y), place(z), duration * t])
      )
    )
  );
}
