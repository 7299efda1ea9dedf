// The packed matrix product of Goto and van de Geijn (2008), for any kernel to include.
// Addresses and strides are in bytes.

const DEPTH = 192;
const WIDTH = 256;

/** The size of the `work` area that `gemm` needs: 49,936 doubles. */
export const GEMM_WORK_BYTES = 8 * (DEPTH * WIDTH + DEPTH * 4 + 16);

/** Copies `depth` groups of `count` entries, each padded with zeros to four. */
function pack(to: usize, from: usize, count: i32, across: i32, depth: i32, along: i32): void {
  const end = to + <usize> (depth << 5);
  const step = <usize> across;
  if (count >= 4) {
    for (; to < end; to += 32, from += <usize> along) {
      store<f64>(to, load<f64>(from));
      store<f64>(to, load<f64>(from + step), 8);
      store<f64>(to, load<f64>(from + 2 * step), 16);
      store<f64>(to, load<f64>(from + 3 * step), 24);
    }
    return;
  }
  for (; to < end; to += 32, from += <usize> along) {
    store<f64>(to, load<f64>(from));
    store<f64>(to, count > 1 ? load<f64>(from + step) : 0, 8);
    store<f64>(to, count > 2 ? load<f64>(from + 2 * step) : 0, 16);
    store<f64>(to, 0, 24);
  }
}

function accumulate(row: usize, alpha: v128, left: v128, right: v128): void {
  v128.store(row, f64x2.relaxed_madd(alpha, left, v128.load(row)));
  v128.store(row, f64x2.relaxed_madd(alpha, right, v128.load(row, 16)), 16);
}

/** A 4×4 tile of C from packed panels. Eight sums are what x86-64 can keep in registers. */
function tile(depth: i32, alpha: f64, a: usize, b: usize, c: usize, cRow: usize): void {
  let c00 = f64x2.splat(0), c01 = c00, c10 = c00, c11 = c00;
  let c20 = c00, c21 = c00, c30 = c00, c31 = c00;
  const end = a + <usize> (depth << 5);
  do {
    const b0 = v128.load(b);
    const b1 = v128.load(b, 16);
    const a0 = v128.load64_splat(a);
    c00 = f64x2.relaxed_madd(a0, b0, c00);
    c01 = f64x2.relaxed_madd(a0, b1, c01);
    const a1 = v128.load64_splat(a, 8);
    c10 = f64x2.relaxed_madd(a1, b0, c10);
    c11 = f64x2.relaxed_madd(a1, b1, c11);
    const a2 = v128.load64_splat(a, 16);
    c20 = f64x2.relaxed_madd(a2, b0, c20);
    c21 = f64x2.relaxed_madd(a2, b1, c21);
    const a3 = v128.load64_splat(a, 24);
    c30 = f64x2.relaxed_madd(a3, b0, c30);
    c31 = f64x2.relaxed_madd(a3, b1, c31);
    a += 32;
    b += 32;
  } while (a < end);
  const factor = f64x2.splat(alpha);
  accumulate(c, factor, c00, c01);
  accumulate(c + cRow, factor, c10, c11);
  accumulate(c + 2 * cRow, factor, c20, c21);
  accumulate(c + 3 * cRow, factor, c30, c31);
}

/** Adds the top left corner of a 4×4 tile to C, and clears the tile. */
function flushCorner(spare: usize, rows: i32, columns: i32, c: usize, cRow: i32): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const entry = c + <usize> (i * cRow + 8 * j);
      store<f64>(entry, load<f64>(entry) + load<f64>(spare + <usize> (32 * i + 8 * j)));
    }
  }
  for (let i: usize = 0; i < 128; i += 16) v128.store(spare + i, f64x2.splat(0));
}

/**
 * C += alpha A B, where A is m×k and B is k×n. Entry (i, j) of A is at `a + i aRow + j aColumn`,
 * and likewise for B, so exchanging the two strides transposes. The rows of C are contiguous.
 */
export function gemm(
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  a: usize,
  aRow: i32,
  aColumn: i32,
  b: usize,
  bRow: i32,
  bColumn: i32,
  c: usize,
  cRow: i32,
  work: usize,
): void {
  const spare = work;
  const packedA = spare + 128;
  const packedB = packedA + 32 * DEPTH;
  flushCorner(spare, 0, 0, c, cRow);
  for (let p = 0; p < k; p += DEPTH) {
    const depth = min(DEPTH, k - p);
    for (let left = 0; left < n; left += WIDTH) {
      const width = min(WIDTH, n - left);
      for (let j = 0; j < width; j += 4) {
        const from = b + <usize> (p * bRow + (left + j) * bColumn);
        pack(packedB + <usize> (8 * j * depth), from, width - j, bColumn, depth, bRow);
      }
      for (let i = 0; i < m; i += 4) {
        pack(packedA, a + <usize> (i * aRow + p * aColumn), m - i, aRow, depth, aColumn);
        for (let j = 0; j < width; j += 4) {
          const panel = packedB + <usize> (8 * j * depth);
          const target = c + <usize> (i * cRow + 8 * (left + j));
          const whole = i + 4 <= m && j + 4 <= width;
          tile(depth, alpha, packedA, panel, whole ? target : spare, whole ? cRow : 32);
          if (!whole) flushCorner(spare, min(4, m - i), min(4, width - j), target, cRow);
        }
      }
    }
  }
}
