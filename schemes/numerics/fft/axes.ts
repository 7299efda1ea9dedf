import { requireInteger } from "../errors.ts";
import { copyRows } from "./fft_kernels.wasm";
import { planLines } from "./line_transform.ts";
import { COMPLEX, type Workspace } from "./workspace.ts";

/** The forward transform, in place, of a row-major complex array along some of its axes. */
export type AxesTransform = (heap: Float64Array, data: number) => void;

/** Complex numbers transformed together: with their spare copy they stay in the level-2 cache. */
const TILE = 10_000;
const CACHE_LINE = 64 / COMPLEX;

export function product(lengths: readonly number[]): number {
  return lengths.reduce((total, length) => total * length, 1);
}

export function requireShape(shape: readonly number[]): void {
  if (shape.length === 0) throw new RangeError("an FFT needs at least one axis, but has none");
  shape.forEach((length, axis) => requireInteger(`the length of axis ${axis}`, length, 1));
  if (product(shape) > 2 ** 27) {
    throw new RangeError(`an FFT takes at most 2^27 points, but has ${shape.join(" by ")}`);
  }
}

function planAxis(workspace: Workspace, shape: readonly number[], axis: number): AxesTransform {
  const n = shape[axis];
  const blocks = product(shape.slice(0, axis));
  const columns = product(shape.slice(axis + 1));
  const stride = COMPLEX * columns;
  // An odd number of cache lines in a tile's row spreads the rows over the cache's sets.
  const tileWidth = CACHE_LINE * (Math.floor(TILE / n / CACHE_LINE) | 1);
  const transform = planLines(workspace, n, Math.min(columns, tileWidth));
  if (columns <= tileWidth) {
    return (heap, data) => {
      for (let block = 0; block < blocks; block++) {
        transform(heap, data + block * n * stride, columns);
      }
    };
  }
  const tile = workspace.reserve(COMPLEX * n * tileWidth);
  return (heap, data) => {
    for (let block = 0; block < blocks; block++) {
      for (let column = 0; column < columns; column += tileWidth) {
        const width = Math.min(tileWidth, columns - column);
        const corner = data + block * n * stride + COMPLEX * column;
        const run = COMPLEX * width;
        copyRows(tile, run, corner, stride, n, run);
        transform(heap, tile, width);
        copyRows(corner, stride, tile, run, n, run);
      }
    }
  };
}

/** Plans the transform along the first `count` axes of an array. */
export function planAxes(
  workspace: Workspace,
  shape: readonly number[],
  count: number,
): AxesTransform {
  const axes = shape.slice(0, count).map((_, axis) => planAxis(workspace, shape, axis));
  return (heap, data) => {
    for (const transform of axes) transform(heap, data);
  };
}
