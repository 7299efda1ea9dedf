import { distance, type Point2d } from "./point.ts";

/** A cell's side while the mesh is being connected; `from` and `to` index the points. */
export interface DraftSide {
  readonly from: number;
  readonly to: number;
  neighbour?: DraftSide;
  edge?: number;
  tag?: string;
  path?: (t: number) => Point2d;
}

/** How far a periodic image may be misplaced, as a fraction of its edge's length. */
const MISMATCH = 1e-6;

/** Makes neighbours of the sides under two tags, and returns the pairs of points that coincide. */
export function joinPeriodicSides(
  points: readonly Point2d[],
  sides: readonly DraftSide[],
  tags: readonly [string, string],
): [number, number][] {
  const [sources, targets] = tags.map((tag) =>
    sides.filter((side) => side.tag === tag && !side.neighbour)
  );
  const failure = `cannot join "${tags[0]}" to "${tags[1]}" periodically`;
  if (tags[0] === tags[1]) throw new RangeError(`${failure}: the tags must differ`);
  if (sources.length === 0 || sources.length !== targets.length) {
    throw new RangeError(`${failure}: they have ${sources.length} and ${targets.length} edges`);
  }
  const centre = (group: readonly DraftSide[], axis: number): number =>
    group.reduce((sum, { from, to }) => sum + points[from][axis] + points[to][axis], 0) /
    (2 * group.length);
  const [dx, dy] = [0, 1].map((axis) => centre(targets, axis) - centre(sources, axis));

  return sources.flatMap((side): [number, number][] => {
    const tolerance = MISMATCH * distance(points[side.from], points[side.to]);
    const isImage = (source: number, target: number): boolean =>
      distance([points[source][0] + dx, points[source][1] + dy], points[target]) <= tolerance;
    const image = targets.find(({ from, to }) => isImage(side.from, to) && isImage(side.to, from));
    if (!image) throw new RangeError(`${failure}: edge ${side.from},${side.to} has no image`);
    side.neighbour = image;
    image.neighbour = side;
    return [[side.from, image.to], [side.to, image.from]];
  });
}
