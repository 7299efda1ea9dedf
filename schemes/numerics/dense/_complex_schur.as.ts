// Complex Schur form by Householder reduction and single-shift QR (Golub and Van Loan 2013, 7.4
// and 7.5). Matrices are stored by rows, `stride` bytes
// apart. `basis` holds the conjugate transpose of the Schur vectors, or is 0 when not wanted.
import {
  addMultiple,
  at,
  conjugate,
  crossLanes,
  imaginary,
  innerProduct,
  magnitude,
  over,
  pair,
  real,
  realLanes,
  scaled,
  squaredModulus,
  squareRoot,
  swapped,
  times,
} from "./_complex.as";

const EPSILON: f64 = 2.220446049250313e-16;
const NEGLIGIBLE: f64 = 1e-150;
/** How many rows take a sweep's column rotations together, so as to stay in cache. */
const BAND = 16;

/** block -= beta conj(u) (uᵀ block) */
function reflectRows(
  block: usize,
  stride: i32,
  rows: i32,
  columns: i32,
  u: usize,
  beta: f64,
  sum: usize,
): void {
  for (let j = 0; j < columns; j++) v128.store(at(sum, 0, 0, j), f64x2.splat(0));
  for (let i = 0; i < rows; i++) {
    addMultiple(sum, v128.load(at(u, 0, 0, i)), at(block, stride, i, 0), columns);
  }
  for (let i = 0; i < rows; i++) {
    const weight = scaled(conjugate(v128.load(at(u, 0, 0, i))), -beta);
    addMultiple(at(block, stride, i, 0), weight, sum, columns);
  }
}

/** Zeroes column k below the subdiagonal by a similarity. */
export function reduceColumn(
  n: i32,
  h: usize,
  stride: i32,
  basis: usize,
  k: i32,
  work: usize,
): void {
  const u = work;
  const sum = at(work, 0, 0, n);
  const count = n - k - 1;
  let below: f64 = 0;
  for (let i = 1; i < count; i++) {
    const entry = at(h, stride, k + 1 + i, k);
    below += squaredModulus(v128.load(entry));
    v128.store(at(u, 0, 0, i), conjugate(v128.load(entry)));
    v128.store(entry, f64x2.splat(0));
  }
  if (below < NEGLIGIBLE * NEGLIGIBLE) return;
  const head = v128.load(at(h, stride, k + 1, k));
  const headSize = sqrt(squaredModulus(head));
  const norm = sqrt(below + squaredModulus(head));
  const image = headSize < 1e-153 ? pair(norm, 0) : scaled(head, norm / headSize);
  const beta = 1 / (norm * (norm + headSize));
  v128.store(u, conjugate(f64x2.add(head, image)));
  v128.store(at(h, stride, k + 1, k), f64x2.neg(image));

  reflectRows(at(h, stride, k + 1, k + 1), stride, count, count, u, beta, sum);
  if (basis) reflectRows(at(basis, stride, k + 1, 0), stride, count, n, u, beta, sum);
  for (let i = 0; i < n; i++) {
    const row = at(h, stride, i, k + 1);
    addMultiple(row, scaled(innerProduct(row, u, count), -beta), u, count);
  }
}

/** Reduces `h` to upper Hessenberg form. `work` has room for two rows. */
export function complexHessenberg(n: i32, h: usize, stride: i32, basis: usize, work: usize): void {
  for (let k = 0; k < n - 2; k++) reduceColumn(n, h, stride, basis, k, work);
}

/** (x, y) becomes (c x + s y, c y - conj(s) x), for `count` pairs that are `step` bytes apart. */
function rotate(x: usize, y: usize, step: i32, count: i32, c: f64, s: v128): void {
  const cosine = f64x2.splat(c);
  const direct = realLanes(s);
  const cross = crossLanes(s);
  for (; count > 0; count--, x += <usize> step, y += <usize> step) {
    const a = v128.load(x);
    const b = v128.load(y);
    const first = f64x2.relaxed_madd(direct, b, f64x2.mul(cosine, a));
    const second = f64x2.relaxed_nmadd(direct, a, f64x2.mul(cosine, b));
    v128.store(x, f64x2.relaxed_madd(cross, swapped(b), first));
    v128.store(y, f64x2.relaxed_madd(cross, swapped(a), second));
  }
}

/** The eigenvalue of the 2×2 block at `corner` that is nearer to its last diagonal entry. */
function wilkinsonShift(corner: usize, stride: i32): v128 {
  const last = v128.load(at(corner, stride, 1, 1));
  const coupling = times(v128.load(corner, 16), v128.load(at(corner, stride, 1, 0)));
  const half = scaled(f64x2.sub(v128.load(corner), last), 0.5);
  const root = squareRoot(f64x2.add(times(half, half), coupling));
  const aligned = real(half) * real(root) + imaginary(half) * imaginary(root) >= 0;
  const divisor = aligned ? f64x2.add(half, root) : f64x2.sub(half, root);
  return magnitude(divisor) < NEGLIGIBLE ? last : f64x2.sub(last, over(coupling, divisor));
}

/** The first row of the unreduced block that ends at row `high`. */
function blockStart(h: usize, stride: i32, high: i32, floor: f64): i32 {
  for (let k = high; k > 0; k--) {
    const entry = at(h, stride, k, k - 1);
    const beside = magnitude(v128.load(entry, 16)) + magnitude(v128.load(entry - <usize> stride));
    if (magnitude(v128.load(entry)) <= max(EPSILON * beside, floor)) {
      v128.store(entry, f64x2.splat(0));
      return k;
    }
  }
  return 0;
}

/** One implicit QR step on rows `low` to `high`, with the shift `by`. */
export function complexSweep(
  n: i32,
  h: usize,
  stride: i32,
  basis: usize,
  low: i32,
  high: i32,
  by: v128,
  work: usize,
): void {
  const top = basis ? 0 : low;
  const end = basis ? n : high + 1;
  for (let k = low; k < high; k++) {
    const source = at(h, stride, k, max(k - 1, low));
    let x = k == low ? f64x2.sub(v128.load(source), by) : v128.load(source);
    let y = v128.load(source + <usize> stride);
    let unit: f64 = 1;
    if (squaredModulus(x) < 1e-100) {
      // Rescale, so that the squares below do not underflow.
      unit = max(magnitude(x) + magnitude(y), 1e-300);
      x = scaled(x, 1 / unit);
      y = scaled(y, 1 / unit);
    }
    const xx = squaredModulus(x);
    let c: f64 = 0;
    let s = pair(1, 0);
    let image = y;
    if (xx > 1e-200) {
      const total = xx + squaredModulus(y);
      const inverse = 1 / sqrt(xx * total);
      c = xx * inverse;
      s = scaled(times(x, conjugate(y)), inverse);
      image = scaled(x, total * inverse);
    }
    if (k > low) {
      v128.store(source, scaled(image, unit));
      v128.store(source + <usize> stride, f64x2.splat(0));
    }
    rotate(at(h, stride, k, k), at(h, stride, k + 1, k), 16, end - k, c, s);
    // Rows above the bulge's band do not affect the chase, and wait for the loop below.
    const band = k - ((k - top) & (BAND - 1));
    const column = at(h, stride, band, k);
    rotate(column, column + 16, stride, min(k + 2, high) - band + 1, c, conjugate(s));
    store<f64>(at(work, 32, k, 0), c);
    v128.store(at(work, 32, k, 1), conjugate(s));
    if (basis) rotate(at(basis, stride, k, 0), at(basis, stride, k + 1, 0), 16, n, c, s);
  }
  for (let band = top; band + BAND < high; band += BAND) {
    for (let k = max(band + BAND, low); k < high; k++) {
      const column = at(h, stride, band, k);
      const rotation = at(work, 32, k, 0);
      rotate(column, column + 16, stride, BAND, load<f64>(rotation), v128.load(rotation, 16));
    }
  }
}

/**
 * Iterates on a Hessenberg matrix until its diagonal holds the eigenvalues; with a basis, until
 * it is triangular. Returns how many eigenvalues were not found within `sweeps` steps.
 * A subdiagonal entry is dropped when small beside its neighbours, which keeps small eigenvalues
 * accurate, or, once the iteration stalls, when small beside `norm`, the largest entry.
 * `work` has room for two rows.
 */
export function complexSchur(
  n: i32,
  h: usize,
  stride: i32,
  basis: usize,
  norm: f64,
  sweeps: i32,
  work: usize,
): i32 {
  let stalled = 0;
  for (let high = n - 1; high > 0;) {
    const low = blockStart(h, stride, high, stalled < 15 ? NEGLIGIBLE : EPSILON * norm);
    if (low == high) {
      high--;
      stalled = 0;
      continue;
    }
    if (sweeps-- == 0) return high + 1;
    let shift = wilkinsonShift(at(h, stride, high - 1, high - 1), stride);
    if (++stalled % 10 == 0) {
      // An arbitrary shift breaks the symmetry on which, say, a cyclic permutation stalls.
      const size = magnitude(v128.load(at(h, stride, high, high - 1)));
      shift = f64x2.add(shift, pair(0.75 * size, 0.3 * size));
    }
    complexSweep(n, h, stride, basis, low, high, shift, work);
  }
  return 0;
}
