// Real Schur form by Francis's double-shift QR iteration (Golub and Van Loan 2013, 7.5).
// A reflection I - t (1, v1, v2)ᵀ is stored as v1, v2, t0, t1, t2. The last of a sweep has
// v2 = t2 = 0 and leaves its third row and column as they are, so one more of each must exist.
import { at } from "./_rows.as";

const EPSILON: f64 = 2.220446049250313e-16;
const NEGLIGIBLE: f64 = 1e-150;
const REFLECTION_BYTES: usize = 40;
/** How many rows `reflectBand` takes at once. */
const BAND = 8;

function entry(h: usize, stride: i32, row: i32, column: i32): f64 {
  return load<f64>(at(h, stride, row, column));
}

/** Reflects three rows, over `count` columns. */
function reflectRows(first: usize, stride: usize, count: i32, reflection: usize): void {
  const v1 = v128.load64_splat(reflection), v2 = v128.load64_splat(reflection, 8);
  const t0 = v128.load64_splat(reflection, 16), t1 = v128.load64_splat(reflection, 24);
  const t2 = v128.load64_splat(reflection, 32);
  // From an even column on, so that each load matches a store of the step before.
  if (first & 8) {
    reflectThree(first, stride, reflection);
    first += 8;
    count--;
  }
  for (const end = first + <usize> ((count & ~1) << 3); first < end; first += 16) {
    const a = v128.load(first), b = v128.load(first + stride), c = v128.load(first + 2 * stride);
    const sum = f64x2.relaxed_madd(v2, c, f64x2.relaxed_madd(v1, b, a));
    v128.store(first, f64x2.relaxed_nmadd(t0, sum, a));
    v128.store(first + stride, f64x2.relaxed_nmadd(t1, sum, b));
    v128.store(first + 2 * stride, f64x2.relaxed_nmadd(t2, sum, c));
  }
  if (count & 1) reflectThree(first, stride, reflection);
}

/** Reflects three entries that are `step` bytes apart. */
function reflectThree(first: usize, step: usize, reflection: usize): void {
  const a = load<f64>(first), b = load<f64>(first + step), c = load<f64>(first + 2 * step);
  const sum = a + load<f64>(reflection) * b + load<f64>(reflection, 8) * c;
  store<f64>(first, a - load<f64>(reflection, 16) * sum);
  store<f64>(first + step, b - load<f64>(reflection, 24) * sum);
  store<f64>(first + 2 * step, c - load<f64>(reflection, 32) * sum);
}

function gather(upper: usize, stride: usize): v128 {
  return v128.load64_lane(upper + stride, v128.load64_zero(upper), 1);
}

function scatter(upper: usize, stride: usize, pair: v128): void {
  v128.store64_lane(upper, pair, 0);
  v128.store64_lane(upper + stride, pair, 1);
}

/**
 * Applies a run of reflections from the right to eight rows, two to a vector. Each reflection
 * shares two columns with the one before, and those stay in registers.
 */
function reflectBand(p: usize, stride: usize, reflection: usize, end: usize): void {
  let q = p + 2 * stride, r = q + 2 * stride, s = r + 2 * stride;
  let pa = gather(p, stride), pb = gather(p + 8, stride);
  let qa = gather(q, stride), qb = gather(q + 8, stride);
  let ra = gather(r, stride), rb = gather(r + 8, stride);
  let sa = gather(s, stride), sb = gather(s + 8, stride);
  for (; reflection < end; reflection += REFLECTION_BYTES, p += 8, q += 8, r += 8, s += 8) {
    const v1 = v128.load64_splat(reflection), v2 = v128.load64_splat(reflection, 8);
    const t0 = v128.load64_splat(reflection, 16), t1 = v128.load64_splat(reflection, 24);
    const t2 = v128.load64_splat(reflection, 32);

    const pc = gather(p + 16, stride);
    const pSum = f64x2.relaxed_madd(v1, pb, f64x2.relaxed_madd(v2, pc, pa));
    scatter(p, stride, f64x2.relaxed_nmadd(t0, pSum, pa));
    pa = f64x2.relaxed_nmadd(t1, pSum, pb);
    pb = f64x2.relaxed_nmadd(t2, pSum, pc);

    const qc = gather(q + 16, stride);
    const qSum = f64x2.relaxed_madd(v1, qb, f64x2.relaxed_madd(v2, qc, qa));
    scatter(q, stride, f64x2.relaxed_nmadd(t0, qSum, qa));
    qa = f64x2.relaxed_nmadd(t1, qSum, qb);
    qb = f64x2.relaxed_nmadd(t2, qSum, qc);

    const rc = gather(r + 16, stride);
    const rSum = f64x2.relaxed_madd(v1, rb, f64x2.relaxed_madd(v2, rc, ra));
    scatter(r, stride, f64x2.relaxed_nmadd(t0, rSum, ra));
    ra = f64x2.relaxed_nmadd(t1, rSum, rb);
    rb = f64x2.relaxed_nmadd(t2, rSum, rc);

    const sc = gather(s + 16, stride);
    const sSum = f64x2.relaxed_madd(v1, sb, f64x2.relaxed_madd(v2, sc, sa));
    scatter(s, stride, f64x2.relaxed_nmadd(t0, sSum, sa));
    sa = f64x2.relaxed_nmadd(t1, sSum, sb);
    sb = f64x2.relaxed_nmadd(t2, sSum, sc);
  }
  scatter(p, stride, pa);
  scatter(p + 8, stride, pb);
  scatter(q, stride, qa);
  scatter(q + 8, stride, qb);
  scatter(r, stride, ra);
  scatter(r + 8, stride, rb);
  scatter(s, stride, sa);
  scatter(s + 8, stride, sb);
}

/** Stores the reflection that takes (x, y, z) to a multiple of (1, 0, 0); returns the multiple. */
function storeReflection(reflection: usize, x: f64, y: f64, z: f64): f64 {
  let unit: f64 = 1;
  if (x * x + y * y + z * z < 1e-200) {
    unit = max(abs(x) + abs(y) + abs(z), 1e-300);
    x /= unit;
    y /= unit;
    z /= unit;
  }
  const norm = copysign(sqrt(x * x + y * y + z * z), x);
  const head = x + norm;
  const overHead = norm == 0 ? 0 : 1 / head;
  const overNorm = norm == 0 ? 0 : 1 / norm;
  store<f64>(reflection, y * overHead);
  store<f64>(reflection, z * overHead, 8);
  store<f64>(reflection, head * overNorm, 16);
  store<f64>(reflection, y * overNorm, 24);
  store<f64>(reflection, z * overNorm, 32);
  return -norm * unit;
}

/** The first reflection of a sweep, whose shifts are the eigenvalues of [a b; c d]. */
function startBulge(corner: usize, stride: i32, a: f64, bc: f64, d: f64, reflection: usize): void {
  const first = entry(corner, stride, 0, 0);
  const below = entry(corner, stride, 1, 0);
  // Differences from the shifts come first: in a cluster the expanded products would cancel.
  const x = (first - a) * (first - d) - bc + entry(corner, stride, 0, 1) * below;
  const y = below * ((first - a) + (entry(corner, stride, 1, 1) - d));
  storeReflection(reflection, x, y, below * entry(corner, stride, 2, 1));
}

/** Chases the bulge that the first of `reflections` makes from row `low` to row `high`. */
export function realSweep(
  n: i32,
  h: usize,
  stride: i32,
  basis: usize,
  low: i32,
  high: i32,
  reflections: usize,
): void {
  const top = basis ? 0 : low;
  const end = basis ? n : high + 1;
  let reflection = reflections;
  for (let k = low; k < high; k++, reflection += REFLECTION_BYTES) {
    if (k > low) {
      const bulge = at(h, stride, k, k - 1);
      const z = k + 2 <= high ? entry(bulge, stride, 2, 0) : 0;
      store<f64>(
        bulge,
        storeReflection(reflection, load<f64>(bulge), entry(bulge, stride, 1, 0), z),
      );
      store<f64>(at(bulge, stride, 1, 0), 0);
      store<f64>(at(bulge, stride, 2, 0), 0);
    }
    reflectRows(at(h, stride, k, k), stride, end - k, reflection);
    // Rows above the bulge's band do not affect the chase, and wait for the loop below.
    for (let i = min(k + 3, high); i >= k - (k - top) % BAND; i--) {
      reflectThree(at(h, stride, i, k), 8, reflection);
    }
    if (basis) reflectRows(at(basis, stride, k, 0), stride, n, reflection);
  }
  for (let i = top; i + BAND < high; i += BAND) {
    const k = max(i + BAND, low);
    reflectBand(
      at(h, stride, i, k),
      stride,
      reflections + <usize> (k - low) * REFLECTION_BYTES,
      reflection,
    );
  }
}

/** The first row of the unreduced block that ends at row `high`. */
function blockStart(h: usize, stride: i32, high: i32, floor: f64): i32 {
  for (let k = high; k > 0; k--) {
    const beside = abs(entry(h, stride, k, k)) + abs(entry(h, stride, k - 1, k - 1));
    if (abs(entry(h, stride, k, k - 1)) <= max(EPSILON * beside, floor)) {
      store<f64>(at(h, stride, k, k - 1), 0);
      return k;
    }
  }
  return 0;
}

/**
 * Iterates on a Hessenberg matrix until its diagonal blocks have order 1 or 2; with a basis, the
 * rest of the Schur form is kept too. `work` has room for 5 n doubles. See `complexSchur` for the
 * other arguments and the result.
 */
export function realSchur(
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
    if (low >= high - 1) {
      high = low - 1;
      stalled = 0;
      continue;
    }
    if (sweeps-- == 0) return high + 1;
    let a = entry(h, stride, high - 1, high - 1);
    let d = entry(h, stride, high, high);
    let bc = entry(h, stride, high - 1, high) * entry(h, stride, high, high - 1);
    const half = (a - d) / 2;
    if (++stalled % 10 == 0) {
      // Arbitrary shifts break the symmetry on which, say, a cyclic permutation stalls.
      const size = abs(entry(h, stride, high, high - 1)) +
        abs(entry(h, stride, high - 1, high - 2));
      a = d = d + 0.75 * size;
      bc = -0.4375 * size * size;
    } else if (half * half + bc > 0) {
      // Of two real shifts, the nearer is used twice: a pair ±s cannot tell λ from -λ.
      a = d = d - bc / (half + copysign(sqrt(half * half + bc), half));
      bc = 0;
    }
    startBulge(at(h, stride, low, low), stride, a, bc, d, work);
    realSweep(n, h, stride, basis, low, high, work);
  }
  return 0;
}
