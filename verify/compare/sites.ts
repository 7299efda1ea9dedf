/** Numbers the distinct places among points, in constant time for each. */
export class Sites {
  /** A hash table of chains: the latest site in each bucket, and the one before each site. */
  readonly #latest: Int32Array;
  readonly #before: Int32Array;
  readonly #width: number;

  /** Points closer than `radius` along every axis are at one place. A site is its first point's index. */
  constructor(
    private readonly points: Float64Array,
    private readonly radius: number,
    size: number,
  ) {
    const count = points.length / 3;
    this.#latest = new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 1))).fill(-1);
    this.#before = new Int32Array(count);
    this.#width = Math.max(8 * radius, 1e-14 * size) || 1;
  }

  #box(coordinate: number): number {
    // The shift keeps round coordinates, such as z = 0, away from the borders of the boxes.
    return Math.floor(coordinate / this.#width + 0.382);
  }

  #bucket(i: number, j: number, k: number): number {
    let hash = Math.imul(i, 0x9e3779b1);
    hash = Math.imul(hash ^ hash >>> 15 ^ j, 0x85ebca6b);
    hash = Math.imul(hash ^ hash >>> 13 ^ k, 0xc2b2ae35);
    return (hash ^ hash >>> 16) & this.#latest.length - 1;
  }

  /** The site nearest to a point of `cloud` within the radius, or -1. */
  find(cloud: Float64Array, point: number): number {
    const { points, radius } = this;
    const x = cloud[3 * point], y = cloud[3 * point + 1], z = cloud[3 * point + 2];
    let nearest = -1, least = radius;
    for (let i = this.#box(x - radius); i <= this.#box(x + radius); i++) {
      for (let j = this.#box(y - radius); j <= this.#box(y + radius); j++) {
        for (let k = this.#box(z - radius); k <= this.#box(z + radius); k++) {
          for (
            let site = this.#latest[this.#bucket(i, j, k)];
            site >= 0;
            site = this.#before[site]
          ) {
            const at = 3 * site;
            const distance = Math.max(
              Math.abs(points[at] - x),
              Math.abs(points[at + 1] - y),
              Math.abs(points[at + 2] - z),
            );
            if (distance > least) continue;
            nearest = site;
            least = distance;
          }
        }
      }
    }
    return nearest;
  }

  /** The site of one of its own points, which is new if no earlier point is there. */
  add(point: number): number {
    const { points } = this;
    const found = this.find(points, point);
    if (found >= 0) return found;
    const bucket = this.#bucket(
      this.#box(points[3 * point]),
      this.#box(points[3 * point + 1]),
      this.#box(points[3 * point + 2]),
    );
    this.#before[point] = this.#latest[bucket];
    return this.#latest[bucket] = point;
  }
}
