// Recursive LU (Toledo 1997), Cholesky and triangular solves, which leave nearly all their work
// to the packed product. Matrices are stored by rows. In a complex problem each imaginary part
// lies `plane` bytes after its real part. The product's work area starts at address 0.
import { gemm } from "./_gemm.as";
import { addMultiple, at, dot } from "./_rows.as";

export { GEMM_WORK_BYTES } from "./_gemm.as";

/** Blocks of this order and below are not split. */
const LEAF = 12;

let plane: usize = 0;

/** Sets the distance from real to imaginary parts; 0 makes the problem real. */
export function setPlane(bytes: usize): void {
  plane = bytes;
}

function magnitude(z: usize): f64 {
  return abs(load<f64>(z)) + (plane ? abs(load<f64>(z + plane)) : 0);
}

/** y -= a x, where `a` is the address of a number. */
function subtractMultiple(y: usize, a: usize, x: usize, count: i32): void {
  const re = load<f64>(a);
  if (!plane) return addMultiple(y, -re, x, count);
  const im = load<f64>(a + plane);
  const aRe = f64x2.splat(re), aIm = f64x2.splat(im);
  const offset = plane;
  for (const end = x + <usize> ((count & ~1) << 3); x < end; x += 16, y += 16) {
    const xRe = v128.load(x), xIm = v128.load(x + offset);
    v128.store(y, f64x2.relaxed_madd(aIm, xIm, f64x2.relaxed_nmadd(aRe, xRe, v128.load(y))));
    v128.store(
      y + offset,
      f64x2.relaxed_nmadd(aIm, xRe, f64x2.relaxed_nmadd(aRe, xIm, v128.load(y + offset))),
    );
  }
  if (count & 1) {
    const xRe = load<f64>(x), xIm = load<f64>(x + offset);
    store<f64>(y, load<f64>(y) - re * xRe + im * xIm);
    store<f64>(y + offset, load<f64>(y + offset) - re * xIm - im * xRe);
  }
}

/** The number at `y` loses the sum of the products of `a` and `x`. */
function subtractDot(y: usize, a: usize, x: usize, count: i32): void {
  store<f64>(y, load<f64>(y) - dot(a, x, count));
  if (!plane) return;
  store<f64>(y, load<f64>(y) + dot(a + plane, x + plane, count));
  store<f64>(y + plane, load<f64>(y + plane) - dot(a, x + plane, count) - dot(a + plane, x, count));
}

/** C -= A B, where B and C have the same row stride. */
function subtractProduct(
  m: i32,
  n: i32,
  k: i32,
  a: usize,
  aRow: i32,
  aColumn: i32,
  b: usize,
  c: usize,
  stride: i32,
): void {
  gemm(m, n, k, -1, a, aRow, aColumn, b, stride, 8, c, stride, 0);
  if (!plane) return;
  gemm(m, n, k, 1, a + plane, aRow, aColumn, b + plane, stride, 8, c, stride, 0);
  gemm(m, n, k, -1, a, aRow, aColumn, b + plane, stride, 8, c + plane, stride, 0);
  gemm(m, n, k, -1, a + plane, aRow, aColumn, b, stride, 8, c + plane, stride, 0);
}

/** Divides `count` numbers, `step` bytes apart, by the number at `divisor`. */
function divide(x: usize, step: usize, count: i32, divisor: usize): void {
  if (!plane) {
    const value = load<f64>(divisor);
    for (; count > 0; count--, x += step) store<f64>(x, load<f64>(x) / value);
    return;
  }
  const unit = 1 / magnitude(divisor);
  const re = unit * load<f64>(divisor), im = unit * load<f64>(divisor + plane);
  const scale = unit / (re * re + im * im);
  for (; count > 0; count--, x += step) {
    const xRe = load<f64>(x), xIm = load<f64>(x + plane);
    store<f64>(x, (xRe * re + xIm * im) * scale);
    store<f64>(x + plane, (xIm * re - xRe * im) * scale);
  }
}

function swapRows(x: usize, y: usize, count: i32): void {
  for (const end = x + <usize> (count << 3); x < end; x += 8, y += 8) {
    const kept = load<f64>(x);
    store<f64>(x, load<f64>(y));
    store<f64>(y, kept);
  }
}

/** About half of `n`, in whole tiles of the product. */
function half(n: i32): i32 {
  return ((n >> 1) + 3) & ~3;
}

/**
 * B becomes T⁻¹ B, where B is n×m and entry (i, j) of the triangle is at `t + i tRow + j tColumn`.
 * With `unit`, the diagonal is taken to be 1.
 */
export function solveTriangle(
  n: i32,
  t: usize,
  tRow: i32,
  tColumn: i32,
  upper: bool,
  unit: bool,
  m: i32,
  b: usize,
  stride: i32,
): void {
  const isVector = stride == 8;
  if (n > LEAF && !isVector) {
    const h = half(n);
    const tail = t + <usize> (h * (tRow + tColumn));
    const rest = at(b, stride, h, 0);
    if (upper) {
      solveTriangle(n - h, tail, tRow, tColumn, upper, unit, m, rest, stride);
      subtractProduct(h, m, n - h, t + <usize> (h * tColumn), tRow, tColumn, rest, b, stride);
    }
    solveTriangle(h, t, tRow, tColumn, upper, unit, m, b, stride);
    if (!upper) {
      subtractProduct(n - h, m, h, t + <usize> (h * tRow), tRow, tColumn, b, rest, stride);
      solveTriangle(n - h, tail, tRow, tColumn, upper, unit, m, rest, stride);
    }
    return;
  }
  // A single vector is worked along whichever of the triangle's rows and columns are contiguous.
  const byColumns = isVector && tColumn != 8;
  for (let step = 0; step < n; step++) {
    const i = upper ? n - 1 - step : step;
    const known = upper ? i + 1 : 0;
    const row = at(b, stride, i, 0);
    if (!isVector) {
      for (let j = known; j < known + step; j++) {
        subtractMultiple(row, t + <usize> (i * tRow + j * tColumn), at(b, stride, j, 0), m);
      }
    } else if (!byColumns) {
      subtractDot(row, at(t, tRow, i, known), at(b, 0, 0, known), step);
    }
    if (!unit) divide(row, 8, m, t + <usize> (i * (tRow + tColumn)));
    if (byColumns) {
      const unknown = upper ? 0 : i + 1;
      subtractMultiple(at(b, 0, 0, unknown), row, at(t, tColumn, i, unknown), n - 1 - step);
    }
  }
}

/**
 * Factors `width` columns from column `first` on, with partial pivoting, and exchanges the doubles
 * of `order` along with the rows. False when a column has no pivot.
 */
export function eliminate(n: i32, a: usize, order: usize, first: i32, width: i32): bool {
  const stride = n << 3;
  if (width > LEAF) {
    const h = half(width);
    const middle = first + h;
    if (!eliminate(n, a, order, first, h)) return false;
    const upper = at(a, stride, first, middle);
    solveTriangle(h, at(a, stride, first, first), stride, 8, false, true, width - h, upper, stride);
    subtractProduct(
      n - middle,
      width - h,
      h,
      at(a, stride, middle, first),
      stride,
      8,
      upper,
      at(a, stride, middle, middle),
      stride,
    );
    return eliminate(n, a, order, middle, width - h);
  }
  for (let k = first; k < first + width; k++) {
    let best = k;
    let largest: f64 = 0;
    for (let i = k; i < n; i++) {
      const size = magnitude(at(a, stride, i, k));
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    if (largest < 1e-300) return false;
    if (best != k) {
      swapRows(at(a, stride, k, 0), at(a, stride, best, 0), n);
      if (plane) swapRows(at(a + plane, stride, k, 0), at(a + plane, stride, best, 0), n);
      swapRows(at(order, 0, 0, k), at(order, 0, 0, best), 1);
    }
    const pivot = at(a, stride, k, k);
    divide(pivot + <usize> stride, stride, n - k - 1, pivot);
    for (let i = k + 1; i < n; i++) {
      const multiplier = at(a, stride, i, k);
      subtractMultiple(multiplier + 8, multiplier, pivot + 8, first + width - k - 1);
    }
  }
  return true;
}

/** Replaces the upper triangle of a real A by U, with A = Uᵀ U. False unless A is definite. */
export function cholesky(n: i32, a: usize, stride: i32): bool {
  if (n > LEAF) {
    const h = half(n);
    if (!cholesky(h, a, stride)) return false;
    solveTriangle(h, a, 8, stride, false, false, n - h, at(a, stride, 0, h), stride);
    // By strips of rows, so that little of the lower triangle is computed.
    for (let i = h; i < n; i += 64) {
      const strip = at(a, stride, 0, i);
      subtractProduct(
        min(64, n - i),
        n - i,
        h,
        strip,
        8,
        stride,
        strip,
        at(a, stride, i, i),
        stride,
      );
    }
    return cholesky(n - h, at(a, stride, h, h), stride);
  }
  for (let k = 0; k < n; k++) {
    const pivot = at(a, stride, k, k);
    if (!(load<f64>(pivot) > 0)) return false;
    store<f64>(pivot, sqrt(load<f64>(pivot)));
    divide(pivot + 8, 8, n - k - 1, pivot);
    for (let i = k + 1; i < n; i++) {
      subtractMultiple(at(a, stride, i, i), at(a, stride, k, i), at(a, stride, k, i), n - i);
    }
  }
  return true;
}

/** The power of two that brings `size` near 1. */
function reciprocalPower(size: f64): f64 {
  const exponent = min<u64>(reinterpret<u64>(size) >> 52, 2045);
  return reinterpret<f64>((2046 - exponent) << 52);
}

/** Applies the scales, and returns the new Frobenius norm. */
function scaleMatrix(n: i32, a: usize, rowScales: usize, columnScales: usize): f64 {
  const bytes = <usize> (n << 3);
  for (let i: usize = 0, row = a; i < bytes; i += 8, row += bytes) {
    const scale = load<f64>(rowScales + i);
    for (let j: usize = 0; j < bytes; j += 8) {
      const across = load<f64>(columnScales + j);
      store<f64>(row + j, load<f64>(row + j) * scale * across);
      if (plane) store<f64>(row + j + plane, load<f64>(row + j + plane) * scale * across);
    }
  }
  return sqrt(dot(a, a, n * n) + (plane ? dot(a + plane, a + plane, n * n) : 0));
}

/**
 * Scales the rows and then the columns by powers of two, which is exact, so that the largest entry
 * of each is near 1. Stores the factors, and returns the new Frobenius norm.
 */
export function equilibrate(n: i32, a: usize, rowScales: usize, columnScales: usize): f64 {
  const bytes = <usize> (n << 3);
  for (let j: usize = 0; j < bytes; j += 8) store<f64>(columnScales + j, 0);
  for (let i: usize = 0, row = a; i < bytes; i += 8, row += bytes) {
    let largest: f64 = 0;
    for (let j: usize = 0; j < bytes; j += 8) {
      const size = magnitude(row + j);
      if (size > largest) largest = size;
    }
    const scale = reciprocalPower(largest);
    store<f64>(rowScales + i, scale);
    for (let j: usize = 0; j < bytes; j += 8) {
      const size = scale * magnitude(row + j);
      if (size > load<f64>(columnScales + j)) store<f64>(columnScales + j, size);
    }
  }
  for (let j: usize = 0; j < bytes; j += 8) {
    store<f64>(columnScales + j, reciprocalPower(load<f64>(columnScales + j)));
  }
  return scaleMatrix(n, a, rowScales, columnScales);
}

/** As `equilibrate`, but scales rows and columns alike, to bring the diagonal near 1. */
export function equilibrateDiagonal(n: i32, a: usize, rowScales: usize, columnScales: usize): f64 {
  for (let i = 0; i < n; i++) {
    const scale = reciprocalPower(sqrt(abs(load<f64>(at(a, n << 3, i, i)))));
    store<f64>(at(rowScales, 0, 0, i), scale);
    store<f64>(at(columnScales, 0, 0, i), scale);
  }
  return scaleMatrix(n, a, rowScales, columnScales);
}
