import { NONE } from "./buckets.ts";
import { type Graph, symmetricGraph } from "./graph.ts";
import { type Elimination, minimumFill, trapezium } from "./minimum_fill.ts";
import { accumulate, requireSquareSparse, type SparsePattern } from "./sparse_matrix.ts";

/** The ordering and symbolic factorisation of a pattern, shared by every matrix that has it. */
export interface SparseAnalysis {
  /** The entries below the diagonal of one triangular factor, if no pivot is delayed. */
  readonly fill: number;
}

/**
 * The assembly tree of the multifrontal method (Duff and Reid 1983), with children before their
 * parent and each subtree contiguous. A front is a dense matrix on some of the variables: first
 * its pivots, then its border.
 */
export interface AssemblyTree {
  readonly parent: Int32Array;
  readonly pivots: Int32Array;
  /** Front f has `variables[variableStart[f]]` up to `variableStart[f + 1]`. */
  readonly variableStart: Int32Array;
  readonly variables: Int32Array;
  /** For each of `variables` that is in a border, its place in the parent's front. */
  readonly placeInParent: Int32Array;
  /** Front f receives the entries `entryStart[f]` up to `entryStart[f + 1]`. */
  readonly entryStart: Int32Array;
  /** Triples: the index among the matrix's values, and the row and column in the front. */
  readonly entries: Int32Array;
  readonly fill: number;
}

const analyses = new WeakMap<SparseAnalysis, { pattern: SparsePattern; tree: AssemblyTree }>();

/**
 * Orders a square pattern to reduce fill and plans its factorisation. Pass the result as the
 * `analysis` option of any factorisation, real or complex, of a matrix with that pattern.
 */
export function analyseSparse(a: SparsePattern): SparseAnalysis {
  requireSquareSparse(a);
  const { rows, columns, rowStart, columnIndex } = a;
  const pattern = { rows, columns, rowStart: rowStart.slice(), columnIndex: columnIndex.slice() };
  const tree = assemblyTree(pattern);
  const analysis = { fill: tree.fill };
  analyses.set(analysis, { pattern, tree });
  return analysis;
}

/** The tree of an earlier analysis, which must be of this very pattern, or else a new one. */
export function treeFor(a: SparsePattern, analysis?: SparseAnalysis): AssemblyTree {
  if (!analysis) return assemblyTree(a);
  const known = analyses.get(analysis);
  if (!known) throw new RangeError("the analysis must come from analyseSparse");
  const { rowStart, columnIndex } = known.pattern;
  if (!areEqual(a.rowStart, rowStart) || !areEqual(a.columnIndex, columnIndex)) {
    throw new RangeError("the matrix's pattern is not the one that was analysed");
  }
  return known.tree;
}

function areEqual(a: Int32Array, b: Int32Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function assemblyTree(a: SparsePattern): AssemblyTree {
  const graph = symmetricGraph(a);
  const fronts = numberFronts(amalgamate(minimumFill(graph)));
  const lists = listVariables(graph, fronts);
  let fill = 0;
  for (let f = 0; f < fronts.pivots.length; f++) {
    fill += trapezium(fronts.pivots[f], lists.variableStart[f + 1] - lists.variableStart[f]);
  }
  const { parent, pivots } = fronts;
  return { parent, pivots, fill, ...lists, ...placeEntries(a, fronts, lists) };
}

/** Merges a step into its parent where the zeros that this stores cost less than a small front. */
function amalgamate(elimination: Elimination): Elimination {
  const { steps, mergedInto, parent, pivots, border } = elimination;
  const zeros = new Float64Array(parent.length);
  for (let k = 0; k < steps.length; k++) {
    const child = steps[k];
    const above = parent[child];
    if (above === NONE) continue;
    const together = pivots[child] + pivots[above];
    const added = pivots[child] * (pivots[above] + border[above] - border[child]);
    const total = zeros[child] + zeros[above] + added;
    const allowed = together <= 4 ? 0.8 : together <= 8 ? 0.45 : together <= 16 ? 0.2 : 0.05;
    if (total > allowed * trapezium(together, together + border[above])) continue;
    mergedInto[child] = above;
    pivots[above] = together;
    zeros[above] = total;
  }
  return elimination;
}

interface Fronts extends Pick<AssemblyTree, "parent" | "pivots"> {
  /** The front that eliminates each variable. */
  readonly frontOf: Int32Array;
}

/** Numbers the steps that remain in postorder. */
function numberFronts({ steps, mergedInto, parent, pivots }: Elimination): Fronts {
  const principal = (i: number): number => {
    let root = i;
    while (mergedInto[root] !== NONE) root = mergedInto[root];
    while (i !== root) {
      const next = mergedInto[i];
      mergedInto[i] = root;
      i = next;
    }
    return root;
  };
  const subtree = new Int32Array(parent.length);
  let count = 0;
  for (let k = 0; k < steps.length; k++) {
    const step = steps[k];
    if (mergedInto[step] !== NONE) continue;
    count++;
    subtree[step]++;
    if (parent[step] !== NONE) subtree[parent[step] = principal(parent[step])] += subtree[step];
  }
  const frontOf = new Int32Array(parent.length);
  const fronts = { frontOf, parent: new Int32Array(count), pivots: new Int32Array(count) };
  // Each front takes the highest number of its range, and hands the rest down to its children.
  const unusedBelow = new Int32Array(count);
  for (let k = steps.length - 1; k >= 0; k--) {
    const step = steps[k];
    if (mergedInto[step] !== NONE) continue;
    const above = parent[step] === NONE ? NONE : frontOf[parent[step]];
    const f = frontOf[step] = (above === NONE ? count : unusedBelow[above]) - 1;
    if (above === NONE) count -= subtree[step];
    else unusedBelow[above] -= subtree[step];
    unusedBelow[f] = f;
    fronts.parent[f] = above;
    fronts.pivots[f] = pivots[step];
  }
  for (let i = 0; i < frontOf.length; i++) frontOf[i] = frontOf[principal(i)];
  return fronts;
}

type VariableLists = Pick<AssemblyTree, "variableStart" | "variables" | "placeInParent">;

/**
 * A variable is in every front on the way from a neighbour's front up to its own. Taking the
 * variables in the order of elimination leaves each list in that order.
 */
function listVariables(graph: Graph, { frontOf, parent, pivots }: Fronts): VariableLists {
  const { size, start, neighbours } = graph;
  const count = parent.length;
  const next = new Int32Array(count + 1);
  next.set(pivots, 1);
  accumulate(next);
  const order = new Int32Array(size);
  for (let i = 0; i < size; i++) order[next[frontOf[i]]++] = i;

  const variableStart = new Int32Array(count + 1);
  const latest = new Int32Array(count).fill(NONE);
  for (let i = 0; i < size; i++) {
    const own = frontOf[i];
    variableStart[own + 1]++;
    for (let k = start[i]; k < start[i + 1]; k++) {
      for (let f = frontOf[neighbours[k]]; f < own && latest[f] !== i; f = parent[f]) {
        latest[f] = i;
        variableStart[f + 1]++;
      }
    }
  }
  accumulate(variableStart);

  const variables = new Int32Array(variableStart[count]);
  const placeInParent = new Int32Array(variables.length);
  next.set(variableStart);
  latest.fill(NONE);
  for (let position = 0; position < size; position++) {
    const i = order[position];
    const own = frontOf[i];
    variables[next[own]++] = i;
    latest[own] = i;
    for (let k = start[i]; k < start[i + 1]; k++) {
      for (let f = frontOf[neighbours[k]]; f < own && latest[f] !== i; f = parent[f]) {
        const above = parent[f];
        latest[f] = i;
        placeInParent[next[f]] = next[above] - variableStart[above] - (latest[above] === i ? 1 : 0);
        variables[next[f]++] = i;
      }
    }
  }
  return { variableStart, variables, placeInParent };
}

/** Gives each entry of the matrix to the first front that eliminates its row or its column. */
function placeEntries(
  { rows, rowStart, columnIndex }: SparsePattern,
  { frontOf, parent }: Fronts,
  { variableStart, variables }: VariableLists,
): Pick<AssemblyTree, "entryStart" | "entries"> {
  const entryStart = new Int32Array(parent.length + 1);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      entryStart[Math.min(frontOf[i], frontOf[columnIndex[k]]) + 1]++;
    }
  }
  accumulate(entryStart);
  const next = entryStart.slice();
  const entries = new Int32Array(3 * columnIndex.length);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const at = 3 * next[Math.min(frontOf[i], frontOf[columnIndex[k]])]++;
      entries[at] = k;
      entries[at + 1] = i;
      entries[at + 2] = columnIndex[k];
    }
  }
  const place = new Int32Array(rows);
  for (let f = 0; f < parent.length; f++) {
    const first = variableStart[f];
    for (let k = first; k < variableStart[f + 1]; k++) place[variables[k]] = k - first;
    for (let at = 3 * entryStart[f]; at < 3 * entryStart[f + 1]; at += 3) {
      entries[at + 1] = place[entries[at + 1]];
      entries[at + 2] = place[entries[at + 2]];
    }
  }
  return { entryStart, entries };
}
