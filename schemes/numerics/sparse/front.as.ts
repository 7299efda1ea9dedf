// Dense work on one front of the multifrontal method. Addresses are in bytes.
import { PACKED_BYTES, subtractProduct, timesI } from "./_front_update.as.ts";

const PANEL: usize = 16;

// The current front, set by `openFront`.
let front: usize = 0;
let size: usize = 0;
let stride: usize = 0;
/** Doubles per entry: 1 if real, 2 if complex. */
let width: usize = 1;
/** Hermitian positive definite: only the lower triangle is assembled, and nothing is pivoted. */
let definite: bool = false;

export function reservedBytes(): usize {
  return PACKED_BYTES;
}

/** Makes a front of zeros the current one. Up to 32 bytes after it may be overwritten. */
export function openFront(address: usize, order: usize, entryWidth: usize, isDefinite: bool): void {
  front = address;
  size = order;
  width = entryWidth;
  definite = isDefinite;
  stride = 8 * width * size;
  for (let at = front, end = front + stride * size; at < end; at += 32) {
    v128.store(at, f64x2.splat(0));
    v128.store(at, f64x2.splat(0), 16);
  }
}

function entry(row: usize, column: usize): usize {
  return front + 8 * width * row + stride * column;
}

/** Adds a child's Schur complement, whose row and column i go to the i-th integer at `places`. */
export function extendAdd(child: usize, order: usize, places: usize): void {
  const end = places + 4 * order;
  for (let j: usize = 0; j < order; j++) {
    const column = entry(0, load<u32>(places + 4 * j));
    const first = definite ? j : 0;
    let from = child + 8 * width * (j * order + first);
    if (width == 1) {
      for (let place = places + 4 * first; place < end; place += 4, from += 8) {
        const to = column + 8 * load<u32>(place);
        store<f64>(to, load<f64>(to) + load<f64>(from));
      }
    } else {
      for (let place = places + 4 * first; place < end; place += 4, from += 16) {
        const to = column + 16 * load<u32>(place);
        v128.store(to, f64x2.add(v128.load(to), v128.load(from)));
      }
    }
  }
}

function magnitude(at: usize): f64 {
  return width == 1 ? abs(load<f64>(at)) : abs(load<f64>(at)) + abs(load<f64>(at, 8));
}

/** The largest magnitude of a real or imaginary part between two addresses. */
function largestPart(from: usize, to: usize): f64 {
  let largest = f64x2.splat(0);
  for (; from + 8 < to; from += 16) largest = f64x2.pmax(largest, f64x2.abs(v128.load(from)));
  if (from < to) largest = f64x2.pmax(largest, f64x2.abs(v128.load64_zero(from)));
  return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
}

function exchange<T>(a: usize, b: usize): void {
  const held = load<T>(a);
  store<T>(a, load<T>(b));
  store<T>(b, held);
}

function exchangeRows(i: usize, k: usize, labels: usize): void {
  if (i == k) return;
  exchange<u32>(labels + 4 * i, labels + 4 * k);
  for (let j: usize = 0; j < size; j++) {
    if (width == 1) exchange<f64>(entry(i, j), entry(k, j));
    else exchange<v128>(entry(i, j), entry(k, j));
  }
}

/** Exchanges rows and columns alike, which keeps the matrix's diagonal on the diagonal. */
function exchangeVariables(i: usize, k: usize, labels: usize): void {
  if (i == k) return;
  exchangeRows(i, k, labels);
  exchange<u32>(labels + 4 * (size + i), labels + 4 * (size + k));
  for (let at: usize = 0; at < stride; at += 8) exchange<f64>(entry(0, i) + at, entry(0, k) + at);
}

/** Brings a stable pivot to (k, k) from the rows before `summed`, the diagonal by preference. */
function choosePivot(k: usize, summed: usize, threshold: f64, labels: usize): bool {
  const least = max(threshold * largestPart(entry(k, k), entry(size, k)), f64.MIN_NORMAL_VALUE);
  if (magnitude(entry(k, k)) >= least) return true;
  let best = k;
  for (let i = k + 1; i < summed; i++) {
    if (magnitude(entry(i, k)) > magnitude(entry(best, k))) best = i;
  }
  if (!(magnitude(entry(best, k)) >= least)) return false;
  exchangeRows(best, k, labels);
  return true;
}

function complexProduct(a: v128, b: usize): v128 {
  const real = f64x2.mul(a, v128.load64_splat(b));
  return f64x2.relaxed_madd(timesI(a), v128.load64_splat(b, 8), real);
}

/** Replaces the pivot by its reciprocal and scales the column below it by that. */
function scaleColumn(k: usize): void {
  const pivot = entry(k, k);
  const end = entry(size, k);
  if (width == 1) {
    const reciprocal = 1 / load<f64>(pivot);
    store<f64>(pivot, reciprocal);
    for (let at = pivot + 8; at < end; at += 8) store<f64>(at, load<f64>(at) * reciprocal);
    return;
  }
  const scale = 1 / magnitude(pivot);
  const re = scale * load<f64>(pivot);
  const im = scale * load<f64>(pivot, 8);
  const factor = scale / (re * re + im * im);
  store<f64>(pivot, factor * re);
  store<f64>(pivot, -factor * im, 8);
  for (let at = pivot + 16; at < end; at += 16) {
    v128.store(at, complexProduct(v128.load(at), pivot));
  }
}

/** Subtracts multiples of column k from the columns after it and before `to`, below row k. */
function updatePanel(k: usize, to: usize): void {
  const first = entry(k + 1, k);
  const end = entry(size, k);
  for (let j = k + 1; j < to; j++) {
    const offset = (j - k) * stride;
    const re = v128.load64_splat(entry(k, j));
    let at = first;
    if (width == 1) {
      for (; at + 8 < end; at += 16) {
        v128.store(at + offset, f64x2.relaxed_nmadd(v128.load(at), re, v128.load(at + offset)));
      }
      if (at < end) {
        store<f64>(at + offset, load<f64>(at + offset) - load<f64>(at) * f64x2.extract_lane(re, 0));
      }
    } else {
      const im = f64x2.mul(v128.load64_splat(entry(k, j), 8), f64x2(-1, 1));
      for (; at < end; at += 16) {
        const l = v128.load(at);
        const partial = f64x2.relaxed_nmadd(l, re, v128.load(at + offset));
        v128.store(at + offset, f64x2.relaxed_nmadd(v128.shuffle<f64>(l, l, 1, 0), im, partial));
      }
    }
  }
}

/** Solves for rows `first` up to `last` of U, in the columns from `from` on. */
function solveRows(first: usize, last: usize, from: usize): void {
  const step = stride;
  const order = last - first;
  const triangle = entry(first, first);
  if (width == 2) {
    for (let j = from; j < size; j++) {
      const top = entry(first, j);
      for (let i: usize = 1; i < order; i++) {
        let sum = v128.load(top + 16 * i);
        for (let k: usize = 0; k < i; k++) {
          sum = f64x2.sub(
            sum,
            complexProduct(v128.load(triangle + 16 * i + k * step), top + 16 * k),
          );
        }
        v128.store(top + 16 * i, sum);
      }
    }
    return;
  }
  // Four columns at once hide the latency of each sum; the last is repeated to make up the four.
  for (let j = from; j < size; j += 4) {
    const column0 = entry(first, j);
    const column1 = entry(first, min(j + 1, size - 1));
    const column2 = entry(first, min(j + 2, size - 1));
    const column3 = entry(first, min(j + 3, size - 1));
    for (let i: usize = 8; i < 8 * order; i += 8) {
      let sum0 = load<f64>(column0 + i);
      let sum1 = load<f64>(column1 + i);
      let sum2 = load<f64>(column2 + i);
      let sum3 = load<f64>(column3 + i);
      for (let k: usize = 0, at = triangle + i; k < i; k += 8, at += step) {
        const l = load<f64>(at);
        sum0 -= l * load<f64>(column0 + k);
        sum1 -= l * load<f64>(column1 + k);
        sum2 -= l * load<f64>(column2 + k);
        sum3 -= l * load<f64>(column3 + k);
      }
      store<f64>(column0 + i, sum0);
      store<f64>(column1 + i, sum1);
      store<f64>(column2 + i, sum2);
      store<f64>(column3 + i, sum3);
    }
  }
}

/** Row k of U is the conjugate of column k, before that is scaled. */
function mirrorColumn(k: usize): void {
  if (width == 2) store<f64>(entry(k, k), 0, 8);
  const end = entry(size, k);
  for (let from = entry(k + 1, k), to = entry(k, k + 1); from < end; from += 8 * width) {
    store<f64>(to, load<f64>(from));
    if (width == 2) store<f64>(to, -load<f64>(from, 8), 8);
    to += stride;
  }
}

/** Updates a block of rows and columns by the pivots `first` up to `last`. */
function update(
  row: usize,
  rowEnd: usize,
  column: usize,
  columnEnd: usize,
  first: usize,
  last: usize,
): void {
  subtractProduct(
    entry(row, column),
    entry(row, first),
    entry(first, column),
    stride,
    rowEnd - row,
    columnEnd - column,
    last - first,
    width,
    definite,
  );
}

/**
 * Eliminates as many of the first `summed` rows and columns as is stable and returns how many.
 * The integers at `labels`, one for each row and then one for each column, follow the exchanges.
 */
export function eliminate(summed: usize, threshold: f64, labels: usize): usize {
  let done: usize = 0;
  // Columns from here to `summed` have failed; they get another try if later pivots changed them.
  let untried = summed;
  let doneAtLastTry: usize = 0;
  while (done < untried) {
    const first = done;
    const panelEnd = min(first + PANEL, untried);
    let candidates = panelEnd;
    while (done < candidates) {
      if (definite) {
        if (!(load<f64>(entry(done, done)) > 0)) return done;
        mirrorColumn(done);
      } else if (!choosePivot(done, summed, threshold, labels)) {
        exchangeVariables(done, --candidates, labels);
        continue;
      }
      scaleColumn(done);
      updatePanel(done++, panelEnd);
    }
    if (!definite) {
      solveRows(first, done, panelEnd);
      update(done, summed, summed, size, first, done);
    }
    update(done, size, panelEnd, summed, first, done);
    for (let failed = panelEnd; failed > done;) exchangeVariables(--failed, --untried, labels);
    if (done == untried && done > doneAtLastTry) {
      doneAtLastTry = done;
      untried = summed;
    }
  }
  update(summed, size, summed, size, 0, done);
  return done;
}

/**
 * Writes the first `pivots` columns of L, or of Uᵀ with its diagonal scaled to one, in the layout
 * that substitution.ts describes.
 */
export function writeTriangle(to: usize, pivots: usize, isUpper: bool): void {
  const down = isUpper ? stride : 8 * width;
  const across = isUpper ? 8 * width : stride;
  let k: usize = 0;
  for (; width == 1 && k + 4 <= pivots; k += 4) {
    const corner = entry(k, k);
    const scale0 = isUpper ? load<f64>(corner) : 1;
    const scale1 = isUpper ? load<f64>(entry(k + 1, k + 1)) : 1;
    const scale2 = isUpper ? load<f64>(entry(k + 2, k + 2)) : 1;
    const scale3 = isUpper ? load<f64>(entry(k + 3, k + 3)) : 1;
    store<f64>(to, scale0 * load<f64>(corner + down));
    store<f64>(to, scale0 * load<f64>(corner + 2 * down), 8);
    store<f64>(to, scale1 * load<f64>(corner + 2 * down + across), 16);
    store<f64>(to, scale0 * load<f64>(corner + 3 * down), 24);
    store<f64>(to, scale1 * load<f64>(corner + 3 * down + across), 32);
    store<f64>(to, scale2 * load<f64>(corner + 3 * down + 2 * across), 40);
    to += 48;
    for (let i = k + 4, from = corner + 4 * down; i < size; i++, from += down, to += 32) {
      store<f64>(to, scale0 * load<f64>(from));
      store<f64>(to, scale1 * load<f64>(from + across), 8);
      store<f64>(to, scale2 * load<f64>(from + 2 * across), 16);
      store<f64>(to, scale3 * load<f64>(from + 3 * across), 24);
    }
  }
  for (; k < pivots; k++) {
    const corner = entry(k, k);
    for (let i = k + 1, from = corner + down; i < size; i++, from += down, to += 8 * width) {
      if (width == 1) store<f64>(to, (isUpper ? load<f64>(corner) : 1) * load<f64>(from));
      else v128.store(to, isUpper ? complexProduct(v128.load(from), corner) : v128.load(from));
    }
  }
}

/** Moves the Schur complement down to `to`, without gaps between its columns. */
export function closeFront(to: usize, pivots: usize): void {
  for (let j = pivots; j < size; j++) {
    const skipped = definite ? 8 * width * (j - pivots) : 0;
    const end = entry(size, j);
    let from = entry(pivots, j) + skipped;
    for (to += skipped; from + 8 < end; from += 16, to += 16) v128.store(to, v128.load(from));
    if (from < end) {
      store<f64>(to, load<f64>(from));
      to += 8;
    }
  }
}
