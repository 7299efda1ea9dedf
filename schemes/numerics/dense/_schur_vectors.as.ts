// Eigenvectors from the output of `complexSchur`, by back substitution.
import {
  addMultiple,
  at,
  conjugate,
  imaginary,
  innerProduct,
  magnitude,
  over,
  pair,
  scaled,
} from "./_complex.as";

const EPSILON: f64 = 2.220446049250313e-16;
/** How many vectors are found in one pass over the matrices. */
const GROUP = 8;

/** Finds entry i of the k-th eigenvector of a triangle, whose conjugate `t` is, from those after. */
function substitute(t: usize, stride: i32, i: i32, k: i32, x: usize): void {
  if (i == k) return v128.store(at(x, 0, 0, k), pair(1, 0));
  const value = v128.load(at(t, stride, k, k));
  // A repeated eigenvalue is separated by a rounding error, which keeps the residual small.
  const leastGap = max(EPSILON * magnitude(value), 1e-100);
  let gap = conjugate(f64x2.sub(value, v128.load(at(t, stride, i, i))));
  if (magnitude(gap) < leastGap) gap = pair(leastGap, 0);
  const entry = over(innerProduct(at(x, 0, 0, i + 1), at(t, stride, i, i + 1), k - i), gap);
  v128.store(at(x, 0, 0, i), entry);
  if (magnitude(entry) < 1e20) return;
  for (let j = i; j <= k; j++) {
    v128.store(at(x, 0, 0, j), scaled(v128.load(at(x, 0, 0, j)), 1 / magnitude(entry)));
  }
}

/** Finds the vectors from `first` up to `end`, but for those whose bit is set in `skipped`. */
export function findGroup(
  n: i32,
  t: usize,
  stride: i32,
  basis: usize,
  first: i32,
  end: i32,
  skipped: i32,
  vectors: usize,
  work: usize,
): void {
  for (let i = end - 1; i >= 0; i--) {
    for (let k = max(first, i); k < end; k++) {
      if (skipped & (1 << (k - first))) continue;
      substitute(t, stride, i, k, at(work, stride, k - first, 0));
    }
  }
  for (let i = 0; i < end; i++) {
    for (let k = max(first, i); k < end; k++) {
      if (skipped & (1 << (k - first))) continue;
      const weight = v128.load(at(work, stride, k - first, i));
      addMultiple(at(vectors, stride, k, 0), weight, at(basis, stride, i, 0), n);
    }
  }
}

/**
 * Writes the eigenvectors to the rows of `vectors`, unnormalised; `t` and `basis` are conjugated on
 * the way. With `isReal`, the second vector of each conjugate pair is left zero. `work` has room
 * for eight rows.
 */
export function schurVectors(
  n: i32,
  t: usize,
  stride: i32,
  basis: usize,
  isReal: bool,
  vectors: usize,
  work: usize,
): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      v128.store(at(t, stride, i, j), conjugate(v128.load(at(t, stride, i, j))));
      v128.store(at(basis, stride, i, j), conjugate(v128.load(at(basis, stride, i, j))));
      v128.store(at(vectors, stride, i, j), f64x2.splat(0));
    }
  }
  let inPair = false;
  for (let first = 0; first < n; first += GROUP) {
    const end = min(first + GROUP, n);
    let skipped = 0;
    for (let k = first; isReal && k < end; k++) {
      if (inPair) skipped |= 1 << (k - first);
      inPair = !inPair && imaginary(v128.load(at(t, stride, k, k))) != 0;
    }
    findGroup(n, t, stride, basis, first, end, skipped, vectors, work);
  }
}
