import { Scratch } from "../scratch.ts";
import { trapezium } from "./minimum_fill.ts";
import * as kernel from "./substitution.wasm";

/**
 * Consecutive fronts of a unit lower triangular factor, L or Uᵀ. Within a front, real columns come
 * in strips of four and then singly; a strip is stored by rows, the six entries of its triangle
 * first, so that one index serves four products. Complex columns come singly.
 */
interface Segment {
  readonly values: Float64Array;
  /** The rows of each front, its pivots first, numbered in the order of elimination. */
  readonly indices: Int32Array;
  /** For each front its number of pivots, and of rows. */
  readonly shapes: Int32Array;
  /** Where the cache has a copy, which is good while `epoch` is the cache's. */
  copy: number;
  epoch: number;
}

export interface Triangle {
  /** Where each row of the matrix (for L) or column (for Uᵀ) is in the order of elimination. */
  readonly position: Int32Array;
  readonly segments: readonly Segment[];
}

/** P A Q = L D U. */
export interface Factors {
  readonly size: number;
  /** Doubles per entry: 1 if real, 2 if complex, with the parts side by side. */
  readonly width: number;
  /** The entries of L and U together. */
  readonly entries: number;
  readonly lower: Triangle;
  readonly upper: Triangle;
  /** The diagonal of D⁻¹. */
  readonly reciprocals: Float64Array;
}

const SEGMENT_DOUBLES = 2 ** 14;

// Factors live in ordinary arrays, where they can be collected. Scratch memory has the vector being
// solved for and then a cache of segments, which is emptied whenever it is full: small factors stay
// there between solves, and large ones stream through the space after it.
const CACHE_DOUBLES = 2 ** 21;
const scratch = new Scratch(kernel.memory);
const cache = { start: 0, end: 0, epoch: 0 };
let integers: Int32Array = new Int32Array(0);

/** Cuts a factor's arrays, without copying them, into segments that suit the cache. */
export function toSegments(
  { values, indices }: { values: Float64Array; indices: Int32Array },
  shapes: Int32Array,
  width: number,
): Segment[] {
  const segments: Segment[] = [];
  for (let shape = 0, value = 0, index = 0; shape < shapes.length;) {
    const first = { shape, value, index };
    for (; shape < shapes.length && value - first.value < SEGMENT_DOUBLES; shape += 2) {
      value += width * trapezium(shapes[shape], shapes[shape + 1]);
      index += shapes[shape + 1];
    }
    segments.push({
      values: values.subarray(first.value, value),
      indices: indices.subarray(first.index, index),
      shapes: shapes.subarray(first.shape, shape),
      copy: 0,
      epoch: -1,
    });
  }
  return segments;
}

/** The memory whose first `width * size` doubles {@link substitute} works on. */
export function substitutionVector({ width, size }: Factors): Float64Array {
  if (width * size > cache.start) {
    cache.start = cache.end = 2 * width * size;
    cache.epoch++;
  }
  return scratch.doubles(cache.start);
}

/** x ← (L D U)⁻¹ x, or the same with the transpose. */
export function substitute(factors: Factors, transposed: boolean): void {
  const { lower, upper, width } = factors;
  const isSmall = width * factors.entries < CACHE_DOUBLES / 2;
  const first = (transposed ? upper : lower).segments;
  const second = (transposed ? lower : upper).segments;
  for (let k = 0; k < first.length; k++) {
    open(first[k], isSmall);
    if (width === 1) kernel.forward(0);
    else kernel.complexForward(0);
  }
  divideByPivots(substitutionVector(factors), factors);
  for (let k = second.length - 1; k >= 0; k--) {
    open(second[k], isSmall);
    if (width === 1) kernel.backward(0);
    else kernel.complexBackward(0);
  }
}

function divideByPivots(x: Float64Array, { reciprocals, width, size }: Factors): void {
  if (width === 1) {
    for (let i = 0; i < size; i++) x[i] *= reciprocals[i];
    return;
  }
  for (let i = 0; i < 2 * size; i += 2) {
    const re = x[i];
    x[i] = re * reciprocals[i] - x[i + 1] * reciprocals[i + 1];
    x[i + 1] = re * reciprocals[i + 1] + x[i + 1] * reciprocals[i];
  }
}

function open(segment: Segment, keep: boolean): void {
  const { values, indices, shapes } = segment;
  if (segment.epoch !== cache.epoch) {
    const length = 2 * Math.ceil((2 * values.length + indices.length + shapes.length) / 4);
    if (keep && cache.end + length > cache.start + CACHE_DOUBLES) {
      cache.end = cache.start;
      cache.epoch++;
    }
    const doubles = scratch.doubles(cache.end + length);
    if (integers.length !== 2 * doubles.length) integers = new Int32Array(doubles.buffer);
    doubles.set(values, cache.end);
    integers.set(indices, 2 * (cache.end + values.length));
    integers.set(shapes, 2 * (cache.end + values.length) + indices.length);
    segment.copy = cache.end;
    if (keep) {
      segment.epoch = cache.epoch;
      cache.end += length;
    }
  }
  kernel.openSegment(8 * segment.copy, values.length, indices.length, shapes.length / 2);
}
