import { requireFinite, requireInteger, requirePositive } from "../numerics/errors.ts";
import { differentiationMatrix } from "../numerics/polynomials/lagrange.ts";
import { REACH } from "./differences.ts";

/** Equally spaced nodes. A periodic axis has its last one a step short of `to`. */
export interface UniformGridAxis {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  readonly periodic?: boolean;
}

/** The nodes along one direction. */
export interface GridAxis {
  readonly nodes: Float64Array;
  /** The derivative of the coordinate with respect to the node's number. */
  readonly spacings: Float64Array;
  readonly uniform: boolean;
  /** Absent unless the axis is periodic. */
  readonly period?: number;
}

const WIDTH = 2 * REACH + 1;

export function gridAxis(name: string, given: UniformGridAxis | ArrayLike<number>): GridAxis {
  requireInteger(
    `the number of nodes along ${name}`,
    "count" in given ? given.count : given.length,
    WIDTH,
  );
  if ("count" in given) {
    const { from, to, count, periodic } = given;
    requirePositive(`the length along ${name}`, to - from);
    const spacing = (to - from) / (periodic ? count : count - 1);
    return {
      nodes: Float64Array.from({ length: count }, (_, i) => from + i * spacing),
      spacings: new Float64Array(count).fill(spacing),
      uniform: true,
      ...(periodic && { period: to - from }),
    };
  }
  requireFinite(`the nodes along ${name}`, given);
  const nodes = Float64Array.from(given);
  // The scheme's own differences, so that it differentiates a linear function exactly.
  const weights = differentiationMatrix(Array.from({ length: WIDTH }, (_, k) => k)).data;
  const spacings = nodes.map((_, i) => {
    const first = Math.max(0, Math.min(nodes.length - WIDTH, i - REACH));
    return nodes.subarray(first, first + WIDTH)
      .reduce((sum, node, k) => sum + weights[(i - first) * WIDTH + k] * node, 0);
  });
  const bad = nodes.findIndex((node, i) => node <= nodes[i - 1] || spacings[i] <= 0);
  if (bad >= 0) {
    throw new RangeError(`the nodes along ${name} must rise smoothly, but do not at node ${bad}`);
  }
  return { nodes, spacings, uniform: false };
}

/** Node i, taken round a periodic axis, or −1 beyond the ends of any other. */
export function wrapped({ nodes: { length }, period }: GridAxis, i: number): number {
  if (i >= 0 && i < length) return i;
  return period === undefined ? -1 : (i % length + length) % length;
}

/** A coordinate as a node number with a fraction, linear between the nodes and beyond the ends. */
function nodeNumber({ nodes, spacings, uniform }: GridAxis, at: number): number {
  if (uniform) return (at - nodes[0]) / spacings[0];
  const i = Math.max(0, Math.min(nodes.length - 2, nodes.findLastIndex((node) => node <= at)));
  return i + (at - nodes[i]) / (nodes[i + 1] - nodes[i]);
}

/** A node near some coordinate, and how far from it in length and in cells. */
export interface NearNode {
  readonly i: number;
  readonly offset: number;
  readonly cells: number;
}

/** The nodes within `reach` cells of a coordinate. */
export function nodesNear(axis: GridAxis, at: number, reach: number): NearNode[] {
  const centre = nodeNumber(axis, at), found: NearNode[] = [];
  for (let k = Math.ceil(centre - reach); k <= centre + reach; k++) {
    const i = wrapped(axis, k);
    if (i < 0) continue;
    const offset = axis.nodes[i] + (k - i) * axis.spacings[0] - at;
    found.push({ i, offset, cells: k - centre });
  }
  return found;
}

/** The spacing at any coordinate, linear between the nodes. */
export function spacingAt(axis: GridAxis, at: number): number {
  const { spacings } = axis, last = spacings.length - 1;
  const number = Math.max(0, Math.min(last, nodeNumber(axis, at)));
  const i = Math.min(last - 1, Math.floor(number));
  return spacings[i] + (number - i) * (spacings[i + 1] - spacings[i]);
}
