import { requireInteger, requireLength } from "../numerics/errors.ts";
import type { Solid, WallPoint } from "../numerics/geometry/solid.ts";
import { dot, norm } from "../numerics/geometry/vectors.ts";
import { type GridAxis, gridAxis, spacingAt, type UniformGridAxis, wrapped } from "./axis.ts";
import { REACH } from "./differences.ts";
import { fitAlong, type KnownFits, type LineFit } from "./fit.ts";

/** Options of {@link GhostPointGrid}. */
export interface GhostPointGridOptions {
  /** Equal steps, or the nodes of a smoothly stretched axis. */
  readonly x: UniformGridAxis | ArrayLike<number>;
  readonly y: UniformGridAxis | ArrayLike<number>;
  /** Everything that is not fluid, in the plane. */
  readonly solid?: Solid;
  /** The total degree of the least-squares polynomial; 3 by default. */
  readonly fitDegree?: number;
  /** The degree of the extrapolation along the normal; 3 by default. */
  readonly extrapolationDegree?: number;
}

/** A solid node that the differences of some fluid node reach. */
export interface GhostNode {
  readonly i: number;
  readonly j: number;
  readonly wall: WallPoint;
  readonly fit: LineFit;
}

/** Two directions with a cosine below this face opposite ways. */
const OPPOSED = -0.75;

const BLOCK = 8;

/** Whether node (i, j) is solid. Blocks of nodes that the wall misses are settled at once. */
function solidNodes(
  solid: Solid,
  xs: Float64Array,
  ys: Float64Array,
): (i: number, j: number) => boolean {
  // Each block takes in its neighbouring nodes, so that a wall through its own is sure to cut it.
  const [columns, rows] = [xs, ys].map((nodes) =>
    Array.from({ length: Math.ceil(nodes.length / BLOCK) }, (_, block) => [
      nodes[BLOCK * block - 1] ?? 2 * nodes[0] - nodes[1],
      nodes[BLOCK * (block + 1)] ?? 2 * nodes.at(-1)! - nodes.at(-2)!,
    ])
  );
  const blocks = rows.map(([bottom, top]) =>
    columns.map(([left, right]) => solid.classifyBox([left, bottom], [right, top]))
  );
  return (i, j) => {
    const contents = blocks[Math.floor(j / BLOCK)][Math.floor(i / BLOCK)];
    return contents === "cut" ? solid.contains([xs[i], ys[j]]) : contents === "solid";
  };
}

/**
 * A Cartesian grid with a solid immersed in it (Diaz et al. 2022). A state holds the components of
 * each fluid node in turn, row by row from the lower left. A node on the wall is solid.
 */
export class GhostPointGrid {
  readonly axes: readonly [x: GridAxis, y: GridAxis];
  readonly fitDegree: number;
  readonly extrapolationDegree: number;
  /** The number of fluid nodes. */
  readonly size: number;
  /** The column and the row of each fluid node. */
  readonly indices: readonly [i: Int32Array, j: Int32Array];
  readonly ghosts: readonly GhostNode[];
  readonly #solid?: Solid;
  readonly #numbers: Int32Array;

  constructor({ x, y, solid, fitDegree = 3, extrapolationDegree = 3 }: GhostPointGridOptions) {
    requireInteger("the degree of the fit", fitDegree, 1);
    requireInteger("the degree of the extrapolation", extrapolationDegree, 1);
    if (solid && solid.dimension !== 2) {
      throw new RangeError(`the solid must have 2 dimensions, but has ${solid.dimension}`);
    }
    this.axes = [gridAxis("x", x), gridAxis("y", y)];
    this.fitDegree = fitDegree;
    this.extrapolationDegree = extrapolationDegree;
    this.#solid = solid;

    const [xs, ys] = this.axes.map(({ nodes }) => nodes);
    const isSolid = solid ? solidNodes(solid, xs, ys) : () => false;
    const columns: number[] = [], rows: number[] = [];
    this.#numbers = new Int32Array(xs.length * ys.length).fill(-1);
    for (let j = 0; j < ys.length; j++) {
      for (let i = 0; i < xs.length; i++) {
        if (isSolid(i, j)) continue;
        this.#numbers[j * xs.length + i] = columns.length;
        columns.push(i);
        rows.push(j);
      }
    }
    this.size = columns.length;
    if (this.size === 0) throw new RangeError("every node of the grid is in the solid");
    this.indices = [Int32Array.from(columns), Int32Array.from(rows)];
    this.ghosts = solid ? this.#findGhosts(solid) : [];
    if (solid && this.ghosts.length === 0) {
      throw new RangeError("the solid holds no node of the grid, so it would have no effect");
    }
  }

  /** The number of the fluid node in column i and row j, or −1 if there is none. */
  fluidAt(i: number, j: number): number {
    const column = wrapped(this.axes[0], i), row = wrapped(this.axes[1], j);
    return column < 0 || row < 0 ? -1 : this.#numbers[row * this.axes[0].nodes.length + column];
  }

  /** Where a fluid node is. */
  position(node: number): [x: number, y: number] {
    return [this.axes[0].nodes[this.indices[0][node]], this.axes[1].nodes[this.indices[1][node]]];
  }

  /** The state whose components at each fluid node are given by a function. */
  sample(field: (x: number, y: number) => readonly number[]): Float64Array {
    const components = field(...this.position(0)).length;
    const state = new Float64Array(this.size * components);
    for (let node = 0; node < this.size; node++) {
      const values = field(...this.position(node));
      requireLength("the field at each node", values, components);
      for (let c = 0; c < components; c++) state[node * components + c] = values[c];
    }
    return state;
  }

  /** The components of a state at any point in the fluid or on the wall, by least squares. */
  interpolate(state: ArrayLike<number>, point: readonly [x: number, y: number]): number[] {
    const components = state.length / this.size;
    requireInteger("the number of values for each fluid node", components, 1);
    const cell = Math.min(...this.axes.map((axis, k) => spacingAt(axis, point[k])));
    const wall = this.#solid?.nearestWall(point);
    const onGrid = this.axes.every(({ nodes, period }, k) =>
      period !== undefined || (point[k] >= nodes[0] && point[k] <= nodes.at(-1)!)
    );
    if (!onGrid || (wall && wall.distance < -1e-6 * cell)) {
      throw new RangeError(`the point (${point.join(", ")}) is not in the fluid`);
    }
    const radius = this.fitDegree / 2 + 1;
    const { nodes, weights } = wall && wall.distance < radius * cell
      ? this.#fitAtWall(point, wall.normal, 0)
      : fitAlong(this, { origin: point, direction: [1, 0], steps: 0, radii: [radius, radius] });
    return Array.from(
      { length: components },
      (_, c) =>
        nodes.reduce((sum, node, k) => sum + weights.data[k] * state[node * components + c], 0),
    );
  }

  #fitAtWall(
    origin: readonly number[],
    normal: readonly number[],
    steps: number,
    known?: KnownFits,
  ): LineFit {
    return fitAlong(this, {
      origin,
      direction: normal,
      steps,
      radii: [2 * this.fitDegree, this.fitDegree / 2 + 1],
      // The ellipse also reaches backwards, and may come out on the far side of a thin body.
      hides: (point) => dot(this.#solid!.nearestWall(point).normal, normal) < OPPOSED,
    }, known);
  }

  /** The offsets from a node of the fluid nodes whose differences reach it. */
  #usersOf(i: number, j: number): number[][] {
    const offsets: number[][] = [];
    for (let k = -REACH; k <= REACH; k++) {
      if (this.fluidAt(i + k, j) >= 0) offsets.push([k, 0]);
      if (this.fluidAt(i, j + k) >= 0) offsets.push([0, k]);
    }
    return offsets;
  }

  #findGhosts(solid: Solid): GhostNode[] {
    const [xs, ys] = this.axes.map(({ nodes }) => nodes), ghosts: GhostNode[] = [];
    const known: KnownFits = new Map();
    this.#numbers.forEach((number, at) => {
      if (number >= 0) return;
      const i = at % xs.length, j = Math.floor(at / xs.length), users = this.#usersOf(i, j);
      if (users.length === 0) return;
      const wall = solid.nearestWall([xs[i], ys[j]]);
      if (users.some((offset) => dot(offset, wall.normal) < OPPOSED * norm(offset))) {
        throw new RangeError(
          `the solid is too thin at (${xs[i]}, ${
            ys[j]
          }): one ghost would serve the fluid on both ` +
            "of its sides; refine the grid or, at an acute corner, round it",
        );
      }
      const fit = this.#fitAtWall(wall.point, wall.normal, this.extrapolationDegree, known);
      ghosts.push({ i, j, wall, fit });
    });
    return ghosts;
  }
}
