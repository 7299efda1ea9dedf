/**
 * At most `2 * buckets` points of a long series for a plot: the least and the greatest of each
 * stretch, so that no spike is lost. `index` counts from 0.
 */
export function envelope(
  length: number,
  valueAt: (index: number) => number,
  buckets = 250,
): { index: number[]; value: number[] } {
  const index: number[] = [];
  const width = Math.ceil(length / buckets);
  for (let start = 0; start < length; start += width) {
    let least = start, greatest = start;
    for (let i = start + 1; i < Math.min(length, start + width); i++) {
      const value = valueAt(i);
      if (value < valueAt(least) || Number.isNaN(valueAt(least))) least = i;
      if (value > valueAt(greatest) || Number.isNaN(valueAt(greatest))) greatest = i;
    }
    index.push(...new Set([Math.min(least, greatest), Math.max(least, greatest)]));
  }
  return { index, value: index.map((i) => valueAt(i)) };
}
