// The first step of the reconstruction: Diaz et al. (2022), equations 7 to 10.
import { multiplyMatrices } from "../numerics/dense/product.ts";
import { pseudoinverse } from "../numerics/dense/svd.ts";
import { type Matrix, matrix } from "../numerics/matrix.ts";
import { type GridAxis, nodesNear, spacingAt } from "./axis.ts";

/** What a fit needs of a grid. */
export interface FitGrid {
  readonly axes: readonly GridAxis[];
  readonly fitDegree: number;
  fluidAt(i: number, j: number): number;
}

/** Points on a line, around which a polynomial is fitted. */
export interface FitLine {
  readonly origin: readonly number[];
  /** A unit vector. */
  readonly direction: readonly number[];
  /** The points are 0, 1, … `steps` steps from the origin. */
  readonly steps: number;
  /** Half the length and half the width, in steps, of the ellipse whose nodes are fitted. */
  readonly radii: readonly [along: number, across: number];
  /** Whether to leave out a node behind the origin, given its position. */
  hides?(point: readonly number[]): boolean;
}

/** The fitted values at the points of a line, as weights on fluid nodes. */
export interface LineFit {
  /** The length of one step: the grid's spacing in the line's direction. */
  readonly step: number;
  readonly nodes: readonly number[];
  /** One row for each point, and one column for each node. */
  readonly weights: Matrix;
}

/** Weights by the positions of their nodes, for one number of steps. Straight walls repeat a few. */
export type KnownFits = Map<string, Matrix>;

const SAME_POSITION = 1e-12;
/** The ellipse grows by these factors until its nodes determine the values that are wanted. */
const WIDENINGS = [1, 1.25, 1.5, 2];
/** Beside a corner the nodes lie on too few lines to fix every coefficient. */
const RANK_CUTOFF = 1e-10;
const REPRODUCTION_ERROR = 1e-8;

function monomials(points: readonly (readonly number[])[], degree: number): Matrix {
  const values = matrix(points.length, (degree + 1) * (degree + 2) / 2);
  let at = 0;
  for (const [x, y] of points) {
    for (let m = 0, xPower = 1; m <= degree; m++, xPower *= x) {
      for (let l = 0, term = xPower; m + l <= degree; l++, term *= y) values.data[at++] = term;
    }
  }
  return values;
}

/** Unweighted least squares, or nothing if that would not be exact for every polynomial. */
function fitWeights(points: number[][], steps: number, degree: number): Matrix | undefined {
  if (points.length === 0) return undefined;
  const vandermonde = monomials(points, degree);
  const targets = monomials(Array.from({ length: steps + 1 }, (_, l) => [l, 0]), degree);
  const weights = multiplyMatrices(targets, pseudoinverse(vandermonde, { cutoff: RANK_CUTOFF }));
  const exact = multiplyMatrices(weights, vandermonde).data
    .every((value, at) => Math.abs(value - targets.data[at]) < REPRODUCTION_ERROR);
  return exact ? weights : undefined;
}

/** The ellipse is measured in cells, so it holds as many nodes of a stretched grid as of a square one. */
export function fitAlong(grid: FitGrid, line: FitLine, known: KnownFits = new Map()): LineFit {
  const { origin, direction, steps, radii, hides } = line;
  const [hx, hy] = grid.axes.map((axis, k) => spacingAt(axis, origin[k]));
  const step = 1 / Math.hypot(direction[0] / hx, direction[1] / hy);
  const [cos, sin] = [step * direction[0] / hx, step * direction[1] / hy];
  const turned = (x: number, y: number): number[] => [cos * x + sin * y, cos * y - sin * x];
  for (const widening of WIDENINGS) {
    // A node on the ellipse is taken in, whichever way it is rounded.
    const [length, width] = radii.map((radius) => radius * widening * (1 + 1e-9));
    const columns = nodesNear(grid.axes[0], origin[0], Math.hypot(length * cos, width * sin));
    const rows = nodesNear(grid.axes[1], origin[1], Math.hypot(length * sin, width * cos));
    const nodes: number[] = [], points: number[][] = [];
    for (const row of rows) {
      for (const column of columns) {
        const node = grid.fluidAt(column.i, row.i);
        const [along, across] = turned(column.cells, row.cells);
        if (node < 0 || (along / length) ** 2 + (across / width) ** 2 > 1) continue;
        if (along < 0 && hides?.([origin[0] + column.offset, origin[1] + row.offset])) continue;
        nodes.push(node);
        points.push(turned(column.offset / hx, row.offset / hy));
      }
    }
    const key = points.flat().map((value) => Math.round(value / SAME_POSITION)).join();
    const weights = known.get(key) ?? fitWeights(points, steps, grid.fitDegree);
    if (!weights) continue;
    known.set(key, weights);
    return { step, nodes, weights };
  }
  throw new RangeError(
    `too few fluid nodes lie near (${
      origin.join(", ")
    }) to fit degree ${grid.fitDegree}; refine the grid`,
  );
}
