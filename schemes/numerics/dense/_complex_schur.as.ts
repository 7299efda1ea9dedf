// Complex Schur form by Householder reduction and single-shift QR (Golub and Van Loan 2013, 7.4
// and 7.5). A complex number is one (re, im) vector. Matrices are stored by rows, `stride` bytes
// apart. `basis` holds the conjugate transpose of the Schur vectors, or is 0 when not wanted.

const EPSILON: f64 = 2.220446049250313e-16;
const NEGLIGIBLE: f64 = 1e-150;

function pair(re: f64, im: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(re), 1, im);
}

function real(z: v128): f64 {
  return f64x2.extract_lane(z, 0);
}

function imaginary(z: v128): f64 {
  return f64x2.extract_lane(z, 1);
}

function swapped(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

function conjugate(z: v128): v128 {
  return f64x2.mul(z, f64x2(1, -1));
}

function scaled(z: v128, factor: f64): v128 {
  return f64x2.mul(z, f64x2.splat(factor));
}

// A product a z is realLanes(a) z + crossLanes(a) swapped(z), lane by lane.
function realLanes(a: v128): v128 {
  return v128.shuffle<f64>(a, a, 0, 0);
}

function crossLanes(a: v128): v128 {
  return f64x2.mul(v128.shuffle<f64>(a, a, 1, 1), f64x2(-1, 1));
}

function times(a: v128, z: v128): v128 {
  return f64x2.relaxed_madd(realLanes(a), z, f64x2.mul(crossLanes(a), swapped(z)));
}

function squaredModulus(z: v128): f64 {
  const squares = f64x2.mul(z, z);
  return real(squares) + imaginary(squares);
}

function magnitude(z: v128): f64 {
  return abs(real(z)) + abs(imaginary(z));
}

function over(a: v128, b: v128): v128 {
  const inverse = 1 / magnitude(b);
  const unit = scaled(b, inverse);
  return scaled(times(a, conjugate(unit)), inverse / squaredModulus(unit));
}

function squareRoot(z: v128): v128 {
  const size = magnitude(z);
  if (size < 1e-300) return f64x2.splat(0);
  const larger = sqrt((size * sqrt(squaredModulus(scaled(z, 1 / size))) + abs(real(z))) / 2);
  const smaller = imaginary(z) / (2 * larger);
  return real(z) >= 0 ? pair(larger, smaller) : pair(smaller, larger);
}

function at(matrix: usize, stride: i32, row: i32, column: i32): usize {
  return matrix + <usize> (row * stride + (column << 4));
}

/** y += a x */
function addMultiple(y: usize, a: v128, x: usize, count: i32): void {
  const direct = realLanes(a);
  const cross = crossLanes(a);
  for (const end = x + <usize> (count << 4); x < end; x += 16, y += 16) {
    const z = v128.load(x);
    const partial = f64x2.relaxed_madd(direct, z, v128.load(y));
    v128.store(y, f64x2.relaxed_madd(cross, swapped(z), partial));
  }
}

/** The sum of x times the conjugate of y. */
function innerProduct(x: usize, y: usize, count: i32): v128 {
  let direct = f64x2.splat(0);
  let cross = direct;
  for (const end = x + <usize> (count << 4); x < end; x += 16, y += 16) {
    direct = f64x2.relaxed_madd(v128.load(x), v128.load(y), direct);
    cross = f64x2.relaxed_madd(v128.load(x), swapped(v128.load(y)), cross);
  }
  return pair(real(direct) + imaginary(direct), imaginary(cross) - real(cross));
}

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

/** Reduces `h` to upper Hessenberg form. `work` has room for two rows. */
export function complexHessenberg(n: i32, h: usize, stride: i32, basis: usize, work: usize): void {
  const u = work;
  const sum = at(work, 0, 0, n);
  for (let k = 0; k < n - 2; k++) {
    const count = n - k - 1;
    let below: f64 = 0;
    for (let i = 1; i < count; i++) {
      const entry = at(h, stride, k + 1 + i, k);
      below += squaredModulus(v128.load(entry));
      v128.store(at(u, 0, 0, i), conjugate(v128.load(entry)));
      v128.store(entry, f64x2.splat(0));
    }
    if (below < NEGLIGIBLE * NEGLIGIBLE) continue;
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

/** One implicit QR step on rows `low` to `high`. */
function sweep(n: i32, h: usize, stride: i32, basis: usize, low: i32, high: i32, by: v128): void {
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
    const column = at(h, stride, top, k);
    rotate(column, column + 16, stride, min(k + 2, high) - top + 1, c, conjugate(s));
    if (basis) rotate(at(basis, stride, k, 0), at(basis, stride, k + 1, 0), 16, n, c, s);
  }
}

/**
 * Iterates on a Hessenberg matrix until its diagonal holds the eigenvalues; with a basis, until
 * it is triangular. Returns how many eigenvalues were not found within `sweeps` steps.
 * A subdiagonal entry is dropped when small beside its neighbours, which keeps small eigenvalues
 * accurate, or, once the iteration stalls, when small beside `norm`, the largest entry.
 */
export function complexSchur(
  n: i32,
  h: usize,
  stride: i32,
  basis: usize,
  norm: f64,
  sweeps: i32,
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
    sweep(n, h, stride, basis, low, high, shift);
  }
  return 0;
}

/**
 * Writes the eigenvectors of a Schur form `t` to the rows of `vectors`, unnormalised. `t` and
 * `basis` are conjugated on the way. `x` has room for one row.
 */
export function schurVectors(
  n: i32,
  t: usize,
  stride: i32,
  basis: usize,
  vectors: usize,
  x: usize,
): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      v128.store(at(t, stride, i, j), conjugate(v128.load(at(t, stride, i, j))));
      v128.store(at(basis, stride, i, j), conjugate(v128.load(at(basis, stride, i, j))));
      v128.store(at(vectors, stride, i, j), f64x2.splat(0));
    }
  }
  for (let k = 0; k < n; k++) {
    const value = v128.load(at(t, stride, k, k));
    // A repeated eigenvalue is separated by a rounding error, which keeps the residual small.
    const leastGap = max(EPSILON * magnitude(value), 1e-100);
    v128.store(at(x, 0, 0, k), pair(1, 0));
    for (let i = k - 1; i >= 0; i--) {
      let gap = conjugate(f64x2.sub(value, v128.load(at(t, stride, i, i))));
      if (magnitude(gap) < leastGap) gap = pair(leastGap, 0);
      const entry = over(innerProduct(at(x, 0, 0, i + 1), at(t, stride, i, i + 1), k - i), gap);
      v128.store(at(x, 0, 0, i), entry);
      if (magnitude(entry) < 1e20) continue;
      for (let j = i; j <= k; j++) {
        v128.store(at(x, 0, 0, j), scaled(v128.load(at(x, 0, 0, j)), 1 / magnitude(entry)));
      }
    }
    for (let i = 0; i <= k; i++) {
      addMultiple(at(vectors, stride, k, 0), v128.load(at(x, 0, 0, i)), at(basis, stride, i, 0), n);
    }
  }
}
