import type { Vector } from "./vectors.ts";

/** A bounding-volume tree of boxes along the axes. A leaf has items; any other node, two halves. */
export interface BoxTree {
  readonly lower: Vector;
  readonly upper: Vector;
  readonly items: readonly number[];
  readonly halves: readonly BoxTree[];
}

const LEAF_SIZE = 4;

/** Splits at the median along the longest axis. `padding` keeps rounding from losing an item. */
export function buildBoxTree(outlines: readonly (readonly Vector[])[], padding: number): BoxTree {
  const axes = outlines[0][0].map((_, axis) => axis);
  const extremes = (pick: (...values: number[]) => number): Float64Array[] =>
    axes.map((axis) => Float64Array.from(outlines, (all) => pick(...all.map((at) => at[axis]))));
  const lows = extremes(Math.min), highs = extremes(Math.max);

  function build(items: number[]): BoxTree {
    const lower = lows.map((low) =>
      items.reduce((m, i) => Math.min(m, low[i] - padding), Infinity)
    );
    const upper = highs.map((high) =>
      items.reduce((m, i) => Math.max(m, high[i] + padding), -Infinity)
    );
    if (items.length <= LEAF_SIZE) return { lower, upper, items, halves: [] };
    const widths = axes.map((axis) => upper[axis] - lower[axis]);
    const axis = widths.indexOf(Math.max(...widths)), low = lows[axis], high = highs[axis];
    items.sort((a, b) => low[a] + high[a] - low[b] - high[b]);
    const middle = items.length >> 1;
    const halves = [build(items.slice(0, middle)), build(items.slice(middle))];
    return { lower, upper, items: [], halves };
  }

  return build(outlines.map((_, item) => item));
}

/** Offers `found` the items of each box that `enters` accepts, until it returns true. */
export function searchTree(
  tree: BoxTree,
  enters: (box: BoxTree) => boolean,
  found: (item: number) => boolean,
): boolean {
  return enters(tree) &&
    (tree.items.some(found) || tree.halves.some((half) => searchTree(half, enters, found)));
}

export function squaredDistanceToBox({ lower, upper }: BoxTree, point: Vector): number {
  let sum = 0;
  for (let axis = 0; axis < point.length; axis++) {
    sum += Math.max(0, lower[axis] - point[axis], point[axis] - upper[axis]) ** 2;
  }
  return sum;
}

/** The item with the least `squaredDistance`, visiting the nearer half of each box first. */
export function nearestInTree(
  tree: BoxTree,
  point: Vector,
  squaredDistance: (item: number) => number,
): number {
  let nearest = 0, least = Infinity;
  function visit({ items, halves }: BoxTree): void {
    for (const item of items) {
      const squared = squaredDistance(item);
      if (squared < least) [nearest, least] = [item, squared];
    }
    if (halves.length === 0) return;
    const gaps = halves.map((half) => squaredDistanceToBox(half, point));
    const first = gaps[0] <= gaps[1] ? 0 : 1;
    if (gaps[first] < least) visit(halves[first]);
    if (gaps[1 - first] < least) visit(halves[1 - first]);
  }
  visit(tree);
  return nearest;
}
