// Addresses and strides are in bytes, and complex numbers are interleaved.
import { add, madd, mul, nmadd, pair, sub, swap, times } from "./_complex_lane.as";

export { unit } from "./_complex_lane.as";
export { radix2, radix3, radix4, radix5, radix8 } from "./_passes.as";

export function copyRows(
  to: usize,
  toStride: usize,
  from: usize,
  fromStride: usize,
  rows: i32,
  run: usize,
): void {
  for (let row = 0; row < rows; row++, to += toStride, from += fromStride) {
    for (let at: usize = 0; at < run; at += 16) v128.store(to + at, v128.load(from + at));
  }
}

/** Row r becomes (row r times factor r), with its imaginary part then times `imaginarySign`. */
export function multiplyRows(
  to: usize,
  from: usize,
  factors: usize,
  rows: i32,
  run: usize,
  imaginarySign: f64,
): void {
  const sign = f64x2(1, imaginarySign);
  for (let row = 0; row < rows; row++, factors += 32) {
    for (const end = from + run; from < end; from += 16, to += 16) {
      v128.store(to, mul(sign, times(v128.load(from), factors)));
    }
  }
}

/** From the transform of a + ib, for real lines a and b, the first ⌊n/2⌋ + 1 modes of each. */
export function separatePair(a: usize, b: usize, line: usize, n: usize): void {
  const half = pair(0.5, 0.5), halfFlip = pair(0.5, -0.5), flip = pair(1, -1);
  for (let k: usize = 0; k <= n >> 1; k++) {
    const mode = mul(half, v128.load(line + 16 * k));
    const mirror = v128.load(line + 16 * (k == 0 ? 0 : n - k));
    v128.store(a + 16 * k, madd(halfFlip, mirror, mode));
    v128.store(b + 16 * k, mul(flip, swap(nmadd(halfFlip, mirror, mode))));
  }
}

/**
 * All n modes of a − ib, from the first ⌊n/2⌋ + 1 modes of real lines a and b. A mode that is its
 * own mirror image has no imaginary part; any that is given is dropped.
 */
export function joinPair(line: usize, a: usize, b: usize, n: usize): void {
  const flip = pair(1, -1);
  v128.store(line, f64x2(load<f64>(a), -load<f64>(b)));
  let k: usize = 1;
  for (; k + k < n; k++) {
    const first = v128.load(a + 16 * k), second = mul(flip, swap(v128.load(b + 16 * k)));
    v128.store(line + 16 * k, add(first, second));
    v128.store(line + 16 * (n - k), mul(flip, sub(first, second)));
  }
  if (k + k == n) v128.store(line + 16 * k, f64x2(load<f64>(a + 16 * k), -load<f64>(b + 16 * k)));
}

/** Each number becomes its conjugate times its own real weight. */
export function weighConjugates(data: usize, weights: usize, count: i32): void {
  const flip = pair(1, -1);
  for (let i = 0; i < count; i++, data += 16, weights += 8) {
    v128.store(data, mul(mul(flip, v128.load64_splat(weights)), v128.load(data)));
  }
}

/** Makes `count` complex numbers from their real parts and their imaginary parts. */
export function interleave(to: usize, re: usize, im: usize, count: usize, imScale: f64): void {
  const scale = f64x2.splat(imScale);
  for (const end = re + 8 * (count & ~1); re < end; re += 16, im += 16, to += 32) {
    const real = v128.load(re), imaginary = mul(scale, v128.load(im));
    v128.store(to, v128.shuffle<f64>(real, imaginary, 0, 2));
    v128.store(to, v128.shuffle<f64>(real, imaginary, 1, 3), 16);
  }
  if (count & 1) v128.store(to, f64x2(load<f64>(re), imScale * load<f64>(im)));
}

/** Splits `count` complex numbers into their scaled real and imaginary parts. */
export function deinterleave(
  re: usize,
  im: usize,
  from: usize,
  count: usize,
  reScale: f64,
  imScale: f64,
): void {
  const scale = f64x2(reScale, imScale);
  for (const end = re + 8 * (count & ~1); re < end; re += 16, im += 16, from += 32) {
    const first = mul(scale, v128.load(from)), second = mul(scale, v128.load(from, 16));
    v128.store(re, v128.shuffle<f64>(first, second, 0, 2));
    v128.store(im, v128.shuffle<f64>(first, second, 1, 3));
  }
  if (count & 1) {
    store<f64>(re, reScale * load<f64>(from));
    store<f64>(im, imScale * load<f64>(from, 8));
  }
}
