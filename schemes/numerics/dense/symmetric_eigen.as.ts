// The implicit symmetric QR iteration with Wilkinson's shift (Golub and Van Loan 2013, 8.3).
import { at } from "./_rows.as";

export { realHessenberg } from "./_hessenberg.as";

const EPSILON: f64 = 2.220446049250313e-16;

/** Rotates a row, which is followed by a spare entry, and the next. */
function rotateRows(x: usize, stride: usize, count: i32, c: f64, s: f64): void {
  const cosine = f64x2.splat(c);
  const sine = f64x2.splat(s);
  for (const end = x + <usize> (count << 3); x < end; x += 16) {
    const a = v128.load(x);
    const b = v128.load(x + stride);
    v128.store(x, f64x2.relaxed_madd(sine, b, f64x2.mul(cosine, a)));
    v128.store(x + stride, f64x2.relaxed_nmadd(sine, a, f64x2.mul(cosine, b)));
  }
}

function get(vector: usize, index: i32): f64 {
  return load<f64>(at(vector, 0, 0, index));
}

function set(vector: usize, index: i32, value: f64): void {
  store<f64>(at(vector, 0, 0, index), value);
}

/** Exported so that it is not inlined; see eigen.as.ts. */
export function sweep(
  n: i32,
  d: usize,
  e: usize,
  basis: usize,
  stride: i32,
  low: i32,
  high: i32,
): void {
  const half = (get(d, high - 1) - get(d, high)) / 2;
  const coupling = get(e, high - 1) * get(e, high - 1);
  const shift = get(d, high) - coupling / (half + copysign(sqrt(half * half + coupling), half));
  let x = get(d, low) - shift;
  let bulge = get(e, low);
  for (let k = low; k < high; k++) {
    const norm = sqrt(x * x + bulge * bulge);
    const c = norm < 1e-150 ? 1 : x / norm;
    const s = norm < 1e-150 ? 0 : bulge / norm;
    if (k > low) set(e, k - 1, norm);
    const mixed = s * (get(d, k + 1) - get(d, k)) + 2 * c * get(e, k);
    set(d, k, get(d, k) + s * mixed);
    set(d, k + 1, get(d, k + 1) - s * mixed);
    x = c * mixed - get(e, k);
    set(e, k, x);
    bulge = s * get(e, k + 1);
    set(e, k + 1, c * get(e, k + 1));
    if (basis) rotateRows(at(basis, stride, k, 0), stride, n, c, s);
  }
}

/**
 * Replaces the diagonal `d` of a tridiagonal matrix by its eigenvalues, and rotates the rows of
 * `basis`, unless it is 0, into eigenvectors. `e` is the subdiagonal and then a zero. Entries are
 * of order 1 at most. Returns how many eigenvalues were not found within `sweeps` steps.
 */
export function diagonalise(
  n: i32,
  d: usize,
  e: usize,
  basis: usize,
  stride: i32,
  sweeps: i32,
): i32 {
  let stalled = 0;
  for (let high = n - 1; high > 0;) {
    const floor = stalled < 15 ? 1e-100 : EPSILON;
    let low = high;
    for (; low > 0; low--) {
      const beside = abs(get(d, low)) + abs(get(d, low - 1));
      if (abs(get(e, low - 1)) <= max(EPSILON / 2 * beside, floor)) break;
    }
    if (low > 0) set(e, low - 1, 0);
    if (low == high) {
      high--;
      stalled = 0;
    } else {
      if (sweeps-- == 0) return high + 1;
      stalled++;
      sweep(n, d, e, basis, stride, low, high);
    }
  }
  return 0;
}
