import { multiplyRows, radix2, radix3, radix4, radix5, radix8 } from "./fft_kernels.wasm";
import { COMPLEX, DOUBLE, Workspace } from "./workspace.ts";

/** The forward transform, in place, of the `width` columns of an n by `width` complex array. */
export type LineTransform = (heap: Float64Array, data: number, width: number) => void;

const KERNELS = { 2: radix2, 3: radix3, 4: radix4, 5: radix5, 8: radix8 };
type Radix = keyof typeof KERNELS;

/** The radices of the passes, or nothing if n has a prime factor above 5. */
function radicesOf(n: number): Radix[] | undefined {
  const radices: Radix[] = [];
  for (const radix of [8, 4, 2, 5, 3] as const) {
    for (; n % radix === 0; n /= radix) radices.push(radix);
  }
  // Two passes of 4 are quicker than one of 8 and one of 2.
  const two = radices.indexOf(2);
  if (two > 0) radices.splice(two - 1, 2, 4, 4);
  return n === 1 ? radices : undefined;
}

/** Stores entry `index` of a table of factors, in the form that the kernels multiply by. */
function setFactor(table: Float64Array, index: number, re: number, im: number): void {
  table[4 * index] = table[4 * index + 1] = re;
  table[4 * index + 2] = -im;
  table[4 * index + 3] = im;
}

/** Stores exp(−2πi k/n), for 0 ≤ k < n. */
function setRoot(table: Float64Array, index: number, k: number, n: number): void {
  const angle = -2 * Math.PI * (2 * k > n ? k - n : k) / n;
  setFactor(table, index, Math.cos(angle), Math.sin(angle));
}

function mixedRadix(workspace: Workspace, n: number, maxWidth: number): LineTransform {
  let remaining = n;
  const passes = radicesOf(n)!.map((radix) => {
    const groups = remaining / radix;
    const factors = new Float64Array(4 * groups * (radix - 1));
    for (let group = 0, index = 0; group < groups; group++) {
      for (let k = 1; k < radix; k++) setRoot(factors, index++, group * k, remaining);
    }
    const run = COMPLEX * n / remaining;
    remaining = groups;
    return { kernel: KERNELS[radix], factors: workspace.table(factors), groups, run };
  });
  const spare = workspace.reserve(COMPLEX * n * maxWidth);
  return (_heap, data, width) => {
    let from = data;
    for (const { kernel, factors, groups, run } of passes) {
      const to = groups > 1 && from === data ? spare : data;
      kernel(to, from, factors, groups, run * width);
      from = to;
    }
  };
}

/** The transform of the conjugate chirp, wrapped to `padded` points and divided by `padded`. */
function chirpSpectrum(chirp: Float64Array, padded: number): Float64Array {
  const workspace = new Workspace();
  const transform = mixedRadix(workspace, padded, 1);
  const address = workspace.reserve(COMPLEX * padded);
  const heap = workspace.open();
  const line = heap.subarray(address / DOUBLE, address / DOUBLE + 2 * padded).fill(0);
  for (let k = 0; k < chirp.length / 4; k++) {
    const mirror = (padded - k) % padded;
    line[2 * k] = line[2 * mirror] = chirp[4 * k] / padded;
    line[2 * k + 1] = line[2 * mirror + 1] = chirp[4 * k + 2] / padded;
  }
  transform(heap, address, 1);
  const spectrum = new Float64Array(4 * padded);
  for (let k = 0; k < padded; k++) setFactor(spectrum, k, line[2 * k], line[2 * k + 1]);
  return spectrum;
}

/** Bluestein's (1970) method: any length as a convolution with the chirp exp(iπk²/n). */
function bluestein(workspace: Workspace, n: number, maxWidth: number): LineTransform {
  let padded = 2 * n - 1;
  while (!radicesOf(padded)) padded++;
  const chirp = new Float64Array(4 * n);
  const conjugateChirp = new Float64Array(4 * n);
  // k² is reduced in integers, or the angle would lose digits as n grows.
  for (let k = 0, square = 0; k < n; square = (square + 2 * k + 1) % (2 * n), k++) {
    setRoot(chirp, k, square, 2 * n);
    setFactor(conjugateChirp, k, chirp[4 * k], chirp[4 * k + 2]);
  }
  const before = workspace.table(chirp);
  const between = workspace.table(chirpSpectrum(chirp, padded));
  const after = workspace.table(conjugateChirp);
  const transform = mixedRadix(workspace, padded, maxWidth);
  const long = workspace.reserve(COMPLEX * padded * maxWidth);
  return (heap, data, width) => {
    const run = COMPLEX * width;
    multiplyRows(long, data, before, n, run, 1);
    heap.fill(0, (long + n * run) / DOUBLE, (long + padded * run) / DOUBLE);
    transform(heap, long, width);
    // The inverse transform is the conjugate of the forward transform of the conjugate.
    multiplyRows(long, long, between, padded, run, -1);
    transform(heap, long, width);
    multiplyRows(data, long, after, n, run, -1);
  };
}

/** Plans the transform of lines of n points, up to `maxWidth` of them at a time. */
export function planLines(workspace: Workspace, n: number, maxWidth: number): LineTransform {
  return (radicesOf(n) ? mixedRadix : bluestein)(workspace, n, maxWidth);
}
