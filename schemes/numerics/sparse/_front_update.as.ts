// The Schur complement update inside a front. Fronts are stored by columns, and a complex entry is
// its two parts side by side. A complex product is then a real one of twice the height and depth,
// once each column a of the left factor is packed as the pair a, i a.

const BLOCK_DEPTH: usize = 256;
const BLOCK_HEIGHT: usize = 96;
/** The packed block takes the start of memory, up to this address. */
export const PACKED_BYTES: usize = 8 * BLOCK_DEPTH * BLOCK_HEIGHT;

export function timesI(value: v128): v128 {
  return f64x2.mul(v128.shuffle<f64>(value, value, 1, 0), f64x2(-1, 1));
}

/** Packs slivers four doubles high, padded with zeros so that tiles may overhang harmlessly. */
function pack(a: usize, stride: usize, height: usize, depth: usize, isComplex: bool): void {
  let to: usize = 0;
  for (let i: usize = 0; i < height; i += 4) {
    const left = i64x2.splat(height - i);
    const upperMask = i64x2.gt_s(left, i64x2(0, 1));
    const lowerMask = i64x2.gt_s(left, i64x2(2, 3));
    let from = a + 8 * i;
    for (const end = to + 32 * depth; to < end; from += stride) {
      const upper = v128.and(v128.load(from), upperMask);
      const lower = v128.and(v128.load(from, 16), lowerMask);
      v128.store(to, upper);
      v128.store(to, lower, 16);
      to += 32;
      if (isComplex) {
        v128.store(to, timesI(upper));
        v128.store(to, timesI(lower), 16);
        to += 32;
      }
    }
  }
}

function subtractFrom(c: usize, upper: v128, lower: v128): void {
  v128.store(c, f64x2.sub(v128.load(c), upper));
  v128.store(c, f64x2.sub(v128.load(c, 16), lower), 16);
}

function fourColumns(
  c: usize,
  b: usize,
  stride: usize,
  from: usize,
  to: usize,
  depth: usize,
): void {
  const end = b + 8 * depth;
  for (let i = from, a = 8 * from * depth; i < to; i += 4) {
    let upper0 = f64x2.splat(0), upper1 = upper0, upper2 = upper0, upper3 = upper0;
    let lower0 = upper0, lower1 = upper0, lower2 = upper0, lower3 = upper0;
    let at = b;
    do {
      const upper = v128.load(a);
      const lower = v128.load(a, 16);
      let factor = v128.load64_splat(at);
      upper0 = f64x2.relaxed_madd(upper, factor, upper0);
      lower0 = f64x2.relaxed_madd(lower, factor, lower0);
      factor = v128.load64_splat(at + stride);
      upper1 = f64x2.relaxed_madd(upper, factor, upper1);
      lower1 = f64x2.relaxed_madd(lower, factor, lower1);
      factor = v128.load64_splat(at + 2 * stride);
      upper2 = f64x2.relaxed_madd(upper, factor, upper2);
      lower2 = f64x2.relaxed_madd(lower, factor, lower2);
      factor = v128.load64_splat(at + 3 * stride);
      upper3 = f64x2.relaxed_madd(upper, factor, upper3);
      lower3 = f64x2.relaxed_madd(lower, factor, lower3);
      a += 32;
      at += 8;
    } while (at < end);
    subtractFrom(c + 8 * i, upper0, lower0);
    subtractFrom(c + 8 * i + stride, upper1, lower1);
    subtractFrom(c + 8 * i + 2 * stride, upper2, lower2);
    subtractFrom(c + 8 * i + 3 * stride, upper3, lower3);
  }
}

function oneColumn(c: usize, b: usize, from: usize, to: usize, depth: usize): void {
  for (let i = from, a = 8 * from * depth; i < to; i += 4) {
    let upper = f64x2.splat(0), lower = upper;
    for (let k: usize = 0; k < depth; k++, a += 32) {
      const factor = v128.load64_splat(b + 8 * k);
      upper = f64x2.relaxed_madd(v128.load(a), factor, upper);
      lower = f64x2.relaxed_madd(v128.load(a, 16), factor, lower);
    }
    subtractFrom(c + 8 * i, upper, lower);
  }
}

/**
 * C -= A B for blocks of one front, whose columns are `stride` bytes apart and whose entries are
 * `width` doubles. With `lowerOnly`, tiles above the diagonal of C are skipped.
 */
export function subtractProduct(
  c: usize,
  a: usize,
  b: usize,
  stride: usize,
  rows: usize,
  columns: usize,
  inner: usize,
  width: usize,
  lowerOnly: bool,
): void {
  if (columns == 0) return;
  for (let k: usize = 0; k < inner * width; k += BLOCK_DEPTH) {
    const depth = min(BLOCK_DEPTH, inner * width - k);
    for (let i: usize = 0; i < rows * width; i += BLOCK_HEIGHT) {
      const height = min(BLOCK_HEIGHT, rows * width - i);
      pack(a + 8 * i + (k >> (width - 1)) * stride, stride, height, depth, width == 2);
      for (let j: usize = 0; j < columns;) {
        const from = lowerOnly && j * width > i ? (j * width - i) & ~3 : 0;
        if (from >= height) break;
        const target = c + 8 * i + j * stride;
        const source = b + 8 * k + j * stride;
        if (j + 4 <= columns) {
          fourColumns(target, source, stride, from, height, depth);
          j += 4;
        } else {
          oneColumn(target, source, from, height, depth);
          j++;
        }
      }
    }
  }
}
