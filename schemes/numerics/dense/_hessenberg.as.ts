// Householder reduction of a real matrix (Golub and Van Loan 2013, 7.4). The reflection I - u uᵀ
// is applied from both sides in two passes over the matrix, four rows at a time. To spare the loops
// their remainders, matrices are followed by three rows of zeros, and each row by one zero.
import { at, dot, laneSum } from "./_rows.as";

/** For four rows from `first` on, adds uᵀ A to `w` and stores A u in `y`. */
function measureRows(
  a: usize,
  stride: usize,
  first: i32,
  n: i32,
  u: usize,
  row: i32,
  w: usize,
  y: usize,
): void {
  const weights = at(u, 0, 0, row);
  const u0 = v128.load64_splat(weights), u1 = v128.load64_splat(weights, 8);
  const u2 = v128.load64_splat(weights, 16), u3 = v128.load64_splat(weights, 24);
  let y0 = f64x2.splat(0), y1 = y0, y2 = y0, y3 = y0;
  const a1 = a + stride, a2 = a1 + stride, a3 = a2 + stride;
  for (let j = <usize> (first << 3); j < <usize> (n << 3); j += 16) {
    const x0 = v128.load(a + j), x1 = v128.load(a1 + j);
    const x2 = v128.load(a2 + j), x3 = v128.load(a3 + j);
    const across = v128.load(u + j);
    y0 = f64x2.relaxed_madd(x0, across, y0);
    y1 = f64x2.relaxed_madd(x1, across, y1);
    y2 = f64x2.relaxed_madd(x2, across, y2);
    y3 = f64x2.relaxed_madd(x3, across, y3);
    const sum = f64x2.relaxed_madd(x1, u1, f64x2.relaxed_madd(x0, u0, v128.load(w + j)));
    v128.store(w + j, f64x2.relaxed_madd(x3, u3, f64x2.relaxed_madd(x2, u2, sum)));
  }
  const products = at(y, 0, 0, row);
  store<f64>(products, laneSum(y0));
  store<f64>(products, laneSum(y1), 8);
  store<f64>(products, laneSum(y2), 16);
  store<f64>(products, laneSum(y3), 24);
}

function subtractTwo(entry: usize, a: v128, x: v128, b: v128, y: v128): void {
  v128.store(entry, f64x2.relaxed_nmadd(b, y, f64x2.relaxed_nmadd(a, x, v128.load(entry))));
}

/** For four rows, subtracts u wᵀ + y uᵀ. */
function updateRows(
  a: usize,
  stride: usize,
  first: i32,
  n: i32,
  u: usize,
  row: i32,
  w: usize,
  y: usize,
): void {
  const weights = at(u, 0, 0, row);
  const u0 = v128.load64_splat(weights), u1 = v128.load64_splat(weights, 8);
  const u2 = v128.load64_splat(weights, 16), u3 = v128.load64_splat(weights, 24);
  const products = at(y, 0, 0, row);
  const y0 = v128.load64_splat(products), y1 = v128.load64_splat(products, 8);
  const y2 = v128.load64_splat(products, 16), y3 = v128.load64_splat(products, 24);
  const a1 = a + stride, a2 = a1 + stride, a3 = a2 + stride;
  for (let j = <usize> (first << 3); j < <usize> (n << 3); j += 16) {
    const sums = v128.load(w + j);
    const across = v128.load(u + j);
    subtractTwo(a + j, u0, sums, y0, across);
    subtractTwo(a1 + j, u1, sums, y1, across);
    subtractTwo(a2 + j, u2, sums, y2, across);
    subtractTwo(a3 + j, u3, sums, y3, across);
  }
}

function clear(x: usize, count: i32): void {
  for (let i = 0; i < count; i++) store<f64>(at(x, 0, 0, i), 0);
}

/**
 * Zeroes column k below the subdiagonal and stores the reflection that does so in `u`, which is
 * zero on entry. False when none is needed.
 */
function reflectColumn(n: i32, h: usize, stride: i32, k: i32, u: usize): bool {
  let below: f64 = 0;
  for (let i = k + 2; i < n; i++) {
    const entry = load<f64>(at(h, stride, i, k));
    below += entry * entry;
    store<f64>(at(u, 0, 0, i), entry);
    store<f64>(at(h, stride, i, k), 0);
  }
  if (below < 1e-300) return false;
  const head = load<f64>(at(h, stride, k + 1, k));
  const norm = copysign(sqrt(below + head * head), head);
  store<f64>(at(h, stride, k + 1, k), -norm);
  store<f64>(at(u, 0, 0, k + 1), head + norm);
  const scale = 1 / sqrt(norm * (head + norm));
  for (let i = k + 1; i < n; i++) store<f64>(at(u, 0, 0, i), scale * load<f64>(at(u, 0, 0, i)));
  return true;
}

/**
 * Reduces `h` to upper Hessenberg form Qᵀ A Q, and multiplies `basis`, unless it is 0, by Qᵀ.
 * `work` has room for 3 (n + 4) doubles.
 */
export function realHessenberg(n: i32, h: usize, stride: i32, basis: usize, work: usize): void {
  const u = work;
  const w = at(u, 0, 0, n + 4);
  const y = at(w, 0, 0, n + 4);
  for (let k = 0; k < n - 2; k++) {
    clear(work, 3 * (n + 4));
    if (!reflectColumn(n, h, stride, k, u)) continue;
    for (let i = 0; i < n; i += 4) measureRows(at(h, stride, i, 0), stride, k + 1, n, u, i, w, y);
    const overlap = dot(u, y, n);
    for (let i = k + 1; i < n; i++) {
      store<f64>(at(y, 0, 0, i), load<f64>(at(y, 0, 0, i)) - overlap * load<f64>(at(u, 0, 0, i)));
    }
    for (let i = 0; i < n; i += 4) updateRows(at(h, stride, i, 0), stride, k + 1, n, u, i, w, y);
    if (!basis) continue;

    clear(w, n + 4);
    for (let i = k + 1; i < n; i += 4) {
      measureRows(at(basis, stride, i, 0), stride, 0, n, u, i, w, y);
    }
    clear(y, n + 4);
    for (let i = k + 1; i < n; i += 4) {
      updateRows(at(basis, stride, i, 0), stride, 0, n, u, i, w, y);
    }
  }
}
