// The multifrontal method (Duff and Reid 1984) with threshold pivoting. A variable that has no
// stable pivot in its own front is delayed to the parent's; at a root every row is a candidate.
import { NumericalError } from "../errors.ts";
import { Scratch } from "../scratch.ts";
import type { AssemblyTree } from "./analysis.ts";
import { NONE } from "./buckets.ts";
import * as kernel from "./front.wasm";
import { withRoom } from "./growth.ts";
import { trapezium } from "./minimum_fill.ts";
import { type Factors, toSegments, type Triangle } from "./substitution.ts";

const scratch = new Scratch(kernel.memory);
/** Doubles after a front that the kernels may touch. */
const OVERHANG = 4;

export interface FrontalProblem {
  readonly size: number;
  readonly tree: AssemblyTree;
  /** The values in the order of the pattern: one array if real, two if complex. */
  readonly parts: readonly Float64Array[];
  /** Hermitian positive definite, and so factored without pivoting. */
  readonly definite: boolean;
}

/** Takes as a pivot only what is at least `threshold` times the largest entry in its column. */
export function factorFronts(problem: FrontalProblem, threshold: number): Factors {
  return new Multifrontal(problem).factor(threshold);
}

/** L or Uᵀ while it grows; delayed pivots make it larger than the analysis foresaw. */
interface Side {
  values: Float64Array;
  indices: Int32Array;
}

class Multifrontal {
  readonly #problem: FrontalProblem;
  readonly #width: number;
  /** Real Cholesky stores one triangle for both. */
  readonly #sides: Side[];
  readonly #reciprocals: Float64Array;
  readonly #pivots: Int32Array;
  readonly #indexStart: Int32Array;
  /** How many variables each front's children have passed on to it. */
  readonly #delayed: Int32Array;
  /** The fronts whose Schur complements wait in scratch memory, and where each starts. */
  readonly #waiting: Int32Array;
  readonly #waitingAt: Int32Array;
  #waitingCount = 0;
  #eliminated = 0;
  #stored = 0;
  // Scratch memory holds integers (labels, then places), the waiting complements and the front.
  readonly #labels = kernel.reservedBytes() / 4;
  readonly #places: number;
  #doubles = scratch.doubles(0);
  #integers = new Int32Array(this.#doubles.buffer);

  constructor(problem: FrontalProblem) {
    const { size, tree, parts, definite } = this.#problem = problem;
    const fronts = tree.parent.length;
    const width = this.#width = parts.length;
    this.#sides = Array.from({ length: definite && width === 1 ? 1 : 2 }, () => ({
      values: new Float64Array(width * tree.fill),
      indices: new Int32Array(tree.variables.length),
    }));
    this.#reciprocals = new Float64Array(width * size);
    this.#pivots = new Int32Array(fronts);
    this.#indexStart = new Int32Array(fronts + 1);
    this.#delayed = new Int32Array(fronts);
    this.#waiting = new Int32Array(fronts);
    this.#waitingAt = new Int32Array(fronts + 1);
    this.#places = this.#labels + 2 * size;
    this.#waitingAt[0] = 2 * Math.ceil((this.#places + size) / 4);
  }

  factor(threshold: number): Factors {
    const { tree, definite, size } = this.#problem;
    const width = this.#width;
    for (let f = 0; f < tree.parent.length; f++) {
      const summed = tree.pivots[f] + this.#delayed[f];
      const order = tree.variableStart[f + 1] - tree.variableStart[f] + this.#delayed[f];
      const front = this.#waitingAt[this.#waitingCount];
      const spare = front + width * order * order + OVERHANG;
      this.#reserve(spare + width * trapezium(summed, order));
      kernel.openFront(8 * front, order, width, Number(definite));
      this.#addEntries(f, front, order);
      this.#addChildren(f, order);
      const pivots = kernel.eliminate(summed, threshold, 4 * this.#labels);
      if (pivots < summed) {
        if (definite || order === summed) throw this.#failure(order, pivots);
        this.#delayed[tree.parent[f]] += summed - pivots;
      }
      this.#pivots[f] = pivots;
      this.#indexStart[f + 1] = this.#indexStart[f] + order;
      this.#keepFactors(f, front, spare);
      if (tree.parent[f] === NONE) continue;
      const base = this.#waitingAt[this.#waitingCount];
      const length = width * (order - pivots) * (order - pivots);
      kernel.closeFront(8 * base, pivots);
      this.#waiting[this.#waitingCount++] = f;
      this.#waitingAt[this.#waitingCount] = base + length + (length & 1);
    }
    const [lower, upper = lower] = this.#sides.map((side) => this.#finishTriangle(side));
    const entries = size + 2 * this.#stored / width;
    return { size, width, entries, lower, upper, reciprocals: this.#reciprocals };
  }

  #reserve(count: number): void {
    if (count <= this.#doubles.length) return;
    // Growing is slow, so it is done in steps of 4 MiB.
    this.#doubles = scratch.doubles(count + 2 ** 19);
    this.#integers = new Int32Array(this.#doubles.buffer);
  }

  /** Delayed variables go between a front's own pivots and its border, which they shift. */
  #addEntries(f: number, front: number, order: number): void {
    const { tree: { entries, entryStart, variables, variableStart, pivots }, parts } =
      this.#problem;
    const doubles = this.#doubles;
    const integers = this.#integers;
    const width = this.#width;
    const own = pivots[f];
    const shift = this.#delayed[f];
    for (let i = 0, first = variableStart[f]; i < order - shift; i++) {
      const at = this.#labels + (i < own ? i : i + shift);
      integers[at] = integers[at + order] = variables[first + i];
    }
    for (let part = 0; part < width; part++) {
      const values = parts[part];
      for (let at = 3 * entryStart[f], end = 3 * entryStart[f + 1]; at < end; at += 3) {
        const i = entries[at + 1];
        const j = entries[at + 2];
        const place = (i < own ? i : i + shift) + order * (j < own ? j : j + shift);
        doubles[front + width * place + part] = values[entries[at]];
      }
    }
  }

  #addChildren(f: number, order: number): void {
    const { parent, pivots, variableStart, placeInParent } = this.#problem.tree;
    const integers = this.#integers;
    const own = pivots[f];
    const shift = this.#delayed[f];
    let nextDelayed = own;
    while (this.#waitingCount > 0 && parent[this.#waiting[this.#waitingCount - 1]] === f) {
      const child = this.#waiting[--this.#waitingCount];
      const passedOn = pivots[child] + this.#delayed[child] - this.#pivots[child];
      let at = this.#places;
      for (let k = 0; k < passedOn; k++, nextDelayed++) {
        const from = this.#indexStart[child] + this.#pivots[child] + k;
        integers[this.#labels + nextDelayed] = this.#sides[0].indices[from];
        integers[this.#labels + order + nextDelayed] = this.#sides[1].indices[from];
        integers[at++] = nextDelayed;
      }
      for (let k = variableStart[child] + pivots[child]; k < variableStart[child + 1]; k++) {
        const place = placeInParent[k];
        integers[at++] = place < own ? place : place + shift;
      }
      kernel.extendAdd(
        8 * this.#waitingAt[this.#waitingCount],
        at - this.#places,
        4 * this.#places,
      );
    }
  }

  #keepFactors(f: number, front: number, spare: number): void {
    const width = this.#width;
    const pivots = this.#pivots[f];
    const first = this.#indexStart[f];
    const order = this.#indexStart[f + 1] - first;
    const count = width * trapezium(pivots, order);
    const doubles = this.#doubles;
    const integers = this.#integers;
    for (let s = 0; s < this.#sides.length; s++) {
      const side = this.#sides[s];
      const values = side.values = withRoom(side.values, this.#stored + count);
      const indices = side.indices = withRoom(side.indices, first + order);
      kernel.writeTriangle(8 * spare, pivots, s);
      if (count > 100) values.set(doubles.subarray(spare, spare + count), this.#stored);
      else for (let k = 0, to = this.#stored; k < count; k++) values[to + k] = doubles[spare + k];
      const labels = this.#labels + s * order;
      for (let k = 0; k < order; k++) indices[first + k] = integers[labels + k];
    }
    for (let k = 0; k < pivots; k++, this.#eliminated++) {
      for (let part = 0; part < width; part++) {
        this.#reciprocals[width * this.#eliminated + part] =
          doubles[front + width * k * (order + 1) + part];
      }
    }
    this.#stored += count;
  }

  /** Renumbers rows or columns by when they were eliminated, which is known only at the end. */
  #finishTriangle(side: Side): Triangle {
    const { indices } = side;
    const pivots = this.#pivots;
    const indexStart = this.#indexStart;
    const position = new Int32Array(this.#problem.size);
    const shapes = new Int32Array(2 * pivots.length);
    for (let f = 0, next = 0; f < pivots.length; f++) {
      shapes[2 * f] = pivots[f];
      shapes[2 * f + 1] = indexStart[f + 1] - indexStart[f];
      for (let k = 0; k < pivots[f]; k++) position[indices[indexStart[f] + k]] = next++;
    }
    for (let k = 0, end = indexStart[pivots.length]; k < end; k++) {
      indices[k] = position[indices[k]];
    }
    return { position, segments: toSegments(side, shapes, this.#width) };
  }

  #failure(order: number, pivots: number): NumericalError {
    const column = this.#integers[this.#labels + order + pivots];
    return new NumericalError(
      this.#problem.definite
        ? `the matrix is not positive definite: the pivot of row ${column} is not positive`
        : `the matrix is singular: column ${column} has no pivot`,
    );
  }
}
