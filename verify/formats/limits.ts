/** Far above what a verification study writes, and low enough to refuse a bomb at once. */
export const LIMITS = {
  /** Of a file, and of all that it expands to. Each number counts as eight. */
  bytes: 2 ** 31,
  /** A file may expand to `freeBytes` whatever its size, and beyond that by `expansion` times. */
  freeBytes: 2 ** 28,
  expansion: 200,
  /** Of a JSON file, which is parsed as one string. */
  jsonBytes: 2 ** 28,
  lineBytes: 2 ** 24,
  columns: 100_000,
  /** Tables or arrays in one file. */
  entries: 100_000,
  /** Levels of JSON, XML or HDF5 groups. */
  nesting: 64,
} as const;

export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((product, length) => product * length, 1);
}
