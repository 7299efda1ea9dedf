// Forward and back substitution on one segment of a triangular factor, in the layout that
// substitution.ts describes. Addresses are in bytes.
import { timesI } from "./_front_update.as.ts";

// The current segment, set by `openSegment`.
let values: usize = 0;
let valuesEnd: usize = 0;
let indices: usize = 0;
let indicesEnd: usize = 0;
/** For each front two integers: its number of pivots, and of rows. */
let shapes: usize = 0;
let shapesEnd: usize = 0;

/** A segment is its values, then its row indices, then the shapes of its fronts. */
export function openSegment(at: usize, valueCount: usize, indexCount: usize, fronts: usize): void {
  values = at;
  indices = valuesEnd = values + 8 * valueCount;
  shapes = indicesEnd = indices + 4 * indexCount;
  shapesEnd = shapes + 8 * fronts;
}

/** The entry of the real vector at `x` whose number is the integer at `index`. */
function entry(x: usize, index: usize): usize {
  return x + 8 * load<u32>(index);
}

function complexEntry(x: usize, index: usize): usize {
  return x + 16 * load<u32>(index);
}

/** x ← T⁻¹ x. */
export function forward(x: usize): void {
  let at = values;
  let first = indices;
  for (let shape = shapes, last = shapesEnd; shape < last; shape += 8) {
    const border = first + 4 * load<u32>(shape);
    const end = first + 4 * load<u32>(shape, 4);
    while (first + 16 <= border) {
      const own = entry(x, first);
      const x0 = load<f64>(own);
      const x1 = load<f64>(own, 8) - load<f64>(at) * x0;
      const x2 = load<f64>(own, 16) - load<f64>(at, 8) * x0 - load<f64>(at, 16) * x1;
      const x3 = load<f64>(own, 24) - load<f64>(at, 24) * x0 - load<f64>(at, 32) * x1 -
        load<f64>(at, 40) * x2;
      const left = f64x2(x0, x1);
      const right = f64x2(x2, x3);
      v128.store(own, left);
      v128.store(own, right, 16);
      at += 48;
      first += 16;
      for (let index = first; index < end; index += 4, at += 32) {
        const sums = f64x2.relaxed_madd(v128.load(at), left, f64x2.mul(v128.load(at, 16), right));
        const to = entry(x, index);
        store<f64>(to, load<f64>(to) - (f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1)));
      }
    }
    while (first < border) {
      const x0 = load<f64>(entry(x, first));
      first += 4;
      for (let index = first; index < end; index += 4, at += 8) {
        const to = entry(x, index);
        store<f64>(to, load<f64>(to) - load<f64>(at) * x0);
      }
    }
    first = end;
  }
}

/** x ← T⁻ᵀ x. */
export function backward(x: usize): void {
  let at = valuesEnd;
  let end = indicesEnd;
  for (let shape = shapesEnd, last = shapes; shape > last;) {
    shape -= 8;
    const start = end - 4 * load<u32>(shape, 4);
    let first = start + 4 * load<u32>(shape);
    for (; (first - start) & 15; first -= 4) {
      const own = entry(x, first - 4);
      let sum = load<f64>(own);
      for (let index = end; index > first;) {
        index -= 4;
        at -= 8;
        sum -= load<f64>(at) * load<f64>(entry(x, index));
      }
      store<f64>(own, sum);
    }
    for (; first > start; first -= 16) {
      const own = entry(x, first - 16);
      let left = v128.load(own);
      let right = v128.load(own, 16);
      // Alternate rows have sums of their own, which hides the latency of each addition.
      let otherLeft = f64x2.splat(0);
      let otherRight = otherLeft;
      let index = end;
      while (index >= first + 8) {
        index -= 8;
        at -= 64;
        const lower = v128.load64_splat(entry(x, index + 4));
        const upper = v128.load64_splat(entry(x, index));
        otherLeft = f64x2.relaxed_nmadd(v128.load(at, 32), lower, otherLeft);
        otherRight = f64x2.relaxed_nmadd(v128.load(at, 48), lower, otherRight);
        left = f64x2.relaxed_nmadd(v128.load(at), upper, left);
        right = f64x2.relaxed_nmadd(v128.load(at, 16), upper, right);
      }
      if (index > first) {
        at -= 32;
        const known = v128.load64_splat(entry(x, first));
        left = f64x2.relaxed_nmadd(v128.load(at), known, left);
        right = f64x2.relaxed_nmadd(v128.load(at, 16), known, right);
      }
      left = f64x2.add(left, otherLeft);
      right = f64x2.add(right, otherRight);
      at -= 48;
      const x3 = f64x2.extract_lane(right, 1);
      const x2 = f64x2.extract_lane(right, 0) - load<f64>(at, 40) * x3;
      const x1 = f64x2.extract_lane(left, 1) - load<f64>(at, 32) * x3 - load<f64>(at, 16) * x2;
      const x0 = f64x2.extract_lane(left, 0) - load<f64>(at, 24) * x3 - load<f64>(at, 8) * x2 -
        load<f64>(at) * x1;
      v128.store(own, f64x2(x0, x1));
      v128.store(own, f64x2(x2, x3), 16);
    }
    end = start;
  }
}

export function complexForward(x: usize): void {
  let at = values;
  let first = indices;
  for (let shape = shapes, last = shapesEnd; shape < last; shape += 8) {
    const border = first + 4 * load<u32>(shape);
    const end = first + 4 * load<u32>(shape, 4);
    while (first < border) {
      const known = v128.load(complexEntry(x, first));
      const turned = timesI(known);
      first += 4;
      for (let index = first; index < end; index += 4, at += 16) {
        const to = complexEntry(x, index);
        const partial = f64x2.relaxed_nmadd(v128.load64_splat(at), known, v128.load(to));
        v128.store(to, f64x2.relaxed_nmadd(v128.load64_splat(at, 8), turned, partial));
      }
    }
    first = end;
  }
}

/** The transpose is not conjugated. */
export function complexBackward(x: usize): void {
  let at = valuesEnd;
  let end = indicesEnd;
  for (let shape = shapesEnd, last = shapes; shape > last;) {
    shape -= 8;
    const start = end - 4 * load<u32>(shape, 4);
    for (let first = start + 4 * load<u32>(shape); first > start; first -= 4) {
      const own = complexEntry(x, first - 4);
      let byReal = v128.load(own);
      let byImaginary = f64x2.splat(0);
      for (let index = end; index > first;) {
        index -= 4;
        at -= 16;
        const known = v128.load(complexEntry(x, index));
        byReal = f64x2.relaxed_nmadd(v128.load64_splat(at), known, byReal);
        byImaginary = f64x2.relaxed_nmadd(v128.load64_splat(at, 8), known, byImaginary);
      }
      v128.store(own, f64x2.add(byReal, timesI(byImaginary)));
    }
    end = start;
  }
}
