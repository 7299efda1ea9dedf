// Approximate minimum fill, on the quotient graph and degree bounds of Amestoy, Davis and Duff
// (1996). An eliminated variable becomes an "element": the clique that its elimination fills in.
import { Buckets, NONE } from "./buckets.ts";
import { firstTwins, type Graph } from "./graph.ts";
import { withRoom } from "./growth.ts";

/** A sequence of eliminations. Each is named by its principal variable, which indexes the arrays. */
export interface Elimination {
  /** The principal variables, in the order of elimination. */
  readonly steps: Int32Array;
  /** For any other variable, one that it is eliminated together with; NONE for a principal. */
  readonly mergedInto: Int32Array;
  /** The later step that takes over a step's Schur complement, or NONE. */
  readonly parent: Int32Array;
  /** How many variables a step eliminates. */
  readonly pivots: Int32Array;
  /** How many variables, dense ones apart, its Schur complement has. */
  readonly border: Int32Array;
}

/** An integer of at most twice the degree, of whose neighbours `inClique` are already joined. */
type Score = (degree: number, inClique: number, weight: number) => number;

/** The root of the mean fill per variable eliminated (Rothberg and Eisenstat 1998). */
function meanFillScore(degree: number, inClique: number, weight: number): number {
  const fill = degree * (degree - 1) - inClique * (inClique - 1);
  return Math.floor(2 * Math.sqrt(fill / weight));
}

function degreeScore(degree: number): number {
  return degree;
}

/** Mean fill wins on large meshes. On small ones either score may, and trying both is cheap. */
const MAX_SIZE_TO_TRY_BOTH = 20_000;

/** A fill-reducing elimination of the graph. */
export function minimumFill(graph: Graph): Elimination {
  const byFill = new QuotientGraph(graph, meanFillScore).eliminateAll();
  if (graph.size > MAX_SIZE_TO_TRY_BOTH) return byFill;
  const byDegree = new QuotientGraph(graph, degreeScore).eliminateAll();
  return fillOf(byDegree) < fillOf(byFill) ? byDegree : byFill;
}

function fillOf({ steps, pivots, border }: Elimination): number {
  return steps.reduce((sum, step) => sum + trapezium(pivots[step], pivots[step] + border[step]), 0);
}

/** The entries below the diagonal in the first `pivots` columns of a square of the given size. */
export function trapezium(pivots: number, size: number): number {
  return pivots * size - pivots * (pivots + 1) / 2;
}

class QuotientGraph {
  /** Every list: a variable's elements and then its variables, or an element's variables. */
  #pool: Int32Array;
  #poolEnd: number;
  readonly #start: Int32Array;
  readonly #length: Int32Array;
  readonly #elementCount: Int32Array;
  /** How many variables one stands for: 0 once gone, and negated while in the new element. */
  readonly #weight: Int32Array;
  /** A bound on a variable's external degree, or the weight of an element's variables. */
  readonly #degree: Int32Array;
  /** The weight of an element's variables that are outside the new element. */
  readonly #outside: Int32Array;
  readonly #seenAt: Int32Array;
  readonly #hash: Int32Array;
  readonly #hashHead: Int32Array;
  readonly #hashNext: Int32Array;
  readonly #listedBy: Int32Array;
  readonly #mergedInto: Int32Array;
  readonly #parent: Int32Array;
  readonly #pivots: Int32Array;
  readonly #score: Score;
  readonly #buckets: Buckets;
  readonly #dense: number[] = [];
  #remaining: number;
  #comparisons = 0;

  constructor(graph: Graph, score: Score) {
    this.#score = score;
    const { size, start, neighbours } = graph;
    this.#pool = withRoom(neighbours, 2 * neighbours.length + 2 * size + 1);
    this.#poolEnd = neighbours.length;
    this.#start = start.slice(0, size);
    this.#length = new Int32Array(size);
    this.#elementCount = new Int32Array(size);
    this.#weight = new Int32Array(size);
    this.#degree = new Int32Array(size);
    this.#outside = new Int32Array(size);
    this.#seenAt = new Int32Array(size).fill(NONE);
    this.#hash = new Int32Array(size);
    this.#hashHead = new Int32Array(1024).fill(NONE);
    this.#hashNext = new Int32Array(size);
    this.#listedBy = new Int32Array(size);
    this.#mergedInto = new Int32Array(size).fill(NONE);
    this.#parent = new Int32Array(size).fill(NONE);
    this.#pivots = new Int32Array(size);
    this.#buckets = new Buckets(size);
    this.#remaining = size;
    this.#weighVariables(graph);
  }

  #weighVariables(graph: Graph): void {
    const { size, start, neighbours } = graph;
    const weight = this.#weight;
    const twins = firstTwins(graph);
    // A dense row, such as a constraint on the mean pressure, would be rescanned at every step.
    const denseDegree = 10 * Math.max(Math.sqrt(size), neighbours.length / size);
    for (let i = 0; i < size; i++) {
      this.#length[i] = start[i + 1] - start[i];
      if (this.#length[i] > denseDegree) this.#dense.push(i);
      else if (weight[twins[i]]++ > 0) this.#mergedInto[i] = twins[i];
    }
    this.#remaining -= this.#dense.length;
    for (let i = 0; i < size; i++) {
      if (weight[i] === 0) continue;
      const degree = this.#degree[i] = this.#length[i] - weight[i] + 1;
      this.#buckets.insert(i, this.#score(degree, 0, weight[i]));
    }
  }

  eliminateAll(): Elimination {
    const steps = new Int32Array(this.#weight.length);
    let count = 0;
    while (this.#remaining > 0) {
      const pivot = steps[count++] = this.#buckets.takeLowest();
      this.#formElement(pivot);
      this.#measureElements(pivot);
      this.#pruneVariables(pivot);
      this.#mergeTwins(pivot);
      this.#rescore(pivot);
    }
    if (this.#dense.length > 0) {
      const [root, ...others] = this.#dense;
      for (const step of steps.subarray(0, count)) {
        if (this.#parent[step] === NONE) this.#parent[step] = root;
      }
      for (const i of others) this.#mergedInto[i] = root;
      this.#pivots[root] = this.#dense.length;
      this.#degree[root] = 0;
      steps[count++] = root;
    }
    return {
      steps: steps.subarray(0, count),
      mergedInto: this.#mergedInto,
      parent: this.#parent,
      pivots: this.#pivots,
      border: this.#degree,
    };
  }

  /** Replaces the pivot's list by all the variables that it reaches, and absorbs its elements. */
  #formElement(pivot: number): void {
    const pool = this.#pool = withRoom(this.#pool, this.#poolEnd + this.#remaining);
    const weight = this.#weight;
    const own = this.#start[pivot];
    const elements = this.#elementCount[pivot];
    let end = this.#poolEnd;
    this.#pivots[pivot] = weight[pivot];
    weight[pivot] = 0;
    for (let k = 0; k <= elements; k++) {
      const source = k < elements ? pool[own + k] : pivot;
      const last = this.#start[source] + this.#length[source];
      if (k < elements) this.#parent[source] = pivot;
      for (let at = k < elements ? this.#start[source] : own + elements; at < last; at++) {
        const i = pool[at];
        if (weight[i] <= 0) continue;
        weight[i] = -weight[i];
        pool[end++] = i;
        this.#buckets.remove(i);
      }
    }
    this.#start[pivot] = this.#poolEnd;
    this.#length[pivot] = end - this.#poolEnd;
  }

  #measureElements(pivot: number): void {
    const pool = this.#pool;
    const outside = this.#outside;
    const seenAt = this.#seenAt;
    for (let at = this.#start[pivot], end = at + this.#length[pivot]; at < end; at++) {
      const i = pool[at];
      const negatedWeight = this.#weight[i];
      for (let k = this.#start[i], last = k + this.#elementCount[i]; k < last; k++) {
        const element = pool[k];
        const before = seenAt[element] === pivot ? outside[element] : this.#degree[element];
        outside[element] = before + negatedWeight;
        seenAt[element] = pivot;
      }
    }
  }

  /** Drops what the new element covers from each of its variables' lists, and hashes the rest. */
  #pruneVariables(pivot: number): void {
    const pool = this.#pool;
    const weight = this.#weight;
    const parent = this.#parent;
    for (let at = this.#start[pivot], end = at + this.#length[pivot]; at < end; at++) {
      const i = pool[at];
      const first = this.#start[i];
      let kept = first;
      let degree = 0;
      let hash = 0;
      let k = first;
      for (const last = first + this.#elementCount[i]; k < last; k++) {
        const element = pool[k];
        if (parent[element] !== NONE) continue;
        if (this.#outside[element] === 0) {
          parent[element] = pivot;
          continue;
        }
        degree += this.#outside[element];
        hash = (hash + element) | 0;
        pool[kept++] = element;
      }
      const firstVariable = kept;
      for (const last = first + this.#length[i]; k < last; k++) {
        const j = pool[k];
        if (weight[j] <= 0) continue;
        degree += weight[j];
        hash = (hash + j) | 0;
        pool[kept++] = j;
      }
      if (kept === first) {
        // Nothing but the new element is adjacent, so eliminating it with the pivot adds no fill.
        this.#pivots[pivot] -= weight[i];
        this.#mergedInto[i] = pivot;
        weight[i] = 0;
        continue;
      }
      // There is room: the pivot, or an element that it absorbed, has just left this list.
      pool[kept] = pool[firstVariable];
      pool[firstVariable] = pool[first];
      pool[first] = pivot;
      this.#elementCount[i] = firstVariable - first + 1;
      this.#length[i] = kept - first + 1;
      this.#degree[i] = Math.min(this.#degree[i], degree);
      this.#hash[i] = hash;
      const slot = hash & (this.#hashHead.length - 1);
      this.#hashNext[i] = this.#hashHead[slot];
      this.#hashHead[slot] = i;
    }
  }

  /** Merges variables with the same lists, which can be eliminated together. */
  #mergeTwins(pivot: number): void {
    const weight = this.#weight;
    const hashNext = this.#hashNext;
    for (let at = this.#start[pivot], end = at + this.#length[pivot]; at < end; at++) {
      const slot = this.#hash[this.#pool[at]] & (this.#hashHead.length - 1);
      for (let i = this.#hashHead[slot]; i !== NONE; i = hashNext[i]) {
        if (weight[i] === 0) continue;
        for (let j = hashNext[i]; j !== NONE; j = hashNext[j]) {
          if (weight[j] === 0 || this.#hash[j] !== this.#hash[i] || !this.#areTwins(i, j)) continue;
          weight[i] += weight[j];
          weight[j] = 0;
          this.#mergedInto[j] = i;
        }
      }
      this.#hashHead[slot] = NONE;
    }
  }

  #areTwins(i: number, j: number): boolean {
    const length = this.#length[i];
    if (length !== this.#length[j]) return false;
    const pool = this.#pool;
    const stamp = ++this.#comparisons;
    for (let k = this.#start[i], end = k + length; k < end; k++) this.#listedBy[pool[k]] = stamp;
    for (let k = this.#start[j], end = k + length; k < end; k++) {
      if (this.#listedBy[pool[k]] !== stamp) return false;
    }
    return true;
  }

  #rescore(pivot: number): void {
    const pool = this.#pool;
    const weight = this.#weight;
    const first = this.#start[pivot];
    let end = first;
    let clique = 0;
    for (let at = first, last = at + this.#length[pivot]; at < last; at++) {
      const i = pool[at];
      if (weight[i] === 0) continue;
      weight[i] = -weight[i];
      clique += weight[i];
      pool[end++] = i;
    }
    this.#length[pivot] = end - first;
    this.#poolEnd = end;
    this.#degree[pivot] = clique;
    this.#remaining -= this.#pivots[pivot];
    for (let at = first; at < end; at++) {
      const i = pool[at];
      const degree = Math.min(this.#degree[i] + clique, this.#remaining) - weight[i];
      this.#degree[i] = degree;
      this.#buckets.insert(i, this.#score(degree, clique - weight[i], weight[i]));
    }
  }
}
