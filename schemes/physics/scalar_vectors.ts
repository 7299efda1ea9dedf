// Short vectors of values that may be traced.
import type { Scalar } from "../numerics/differentiation/graph.ts";
import { add, dot, mean, mul, sub } from "../numerics/differentiation/scalar.ts";

export type Scalars = readonly Scalar[];

export function scaled(factor: Scalar, vector: Scalars): Scalar[] {
  return vector.map((entry) => mul(factor, entry));
}

export function plus(first: Scalars, ...others: readonly Scalars[]): Scalar[] {
  return first.map((entry, i) => add(entry, ...others.map((other) => other[i])));
}

export function minus(a: Scalars, b: Scalars): Scalar[] {
  return a.map((entry, i) => sub(entry, b[i]));
}

export function midway(a: Scalars, b: Scalars): Scalar[] {
  return a.map((entry, i) => mean(entry, b[i]));
}

/** Σ weights[m] vectors[m]. */
export function combination(weights: Scalars, vectors: readonly Scalars[]): Scalar[] {
  return vectors[0].map((_, c) => dot(weights, vectors.map((vector) => vector[c])));
}

/** The part of a vector along a unit normal. */
export function normalPart(vector: Scalars, normal: Scalars): Scalar[] {
  return scaled(dot(vector, normal), normal);
}

/** Cuts a flat list into rows of one length. */
export function inRows<Entry>(flat: readonly Entry[], length: number): Entry[][] {
  return Array.from(
    { length: flat.length / length },
    (_, row) => flat.slice(row * length, (row + 1) * length),
  );
}
