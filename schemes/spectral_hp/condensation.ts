import { factorLu, type Lu } from "../numerics/dense/lu.ts";
import { addMatrixProduct } from "../numerics/dense/product.ts";
import { type Matrix, matrix } from "../numerics/matrix.ts";
import { SparseBuilder, type SparseMatrix } from "../numerics/sparse/sparse_matrix.ts";

/** One element's matrix. Its unknown m is `signs[m]` times global unknown `dofs[m]`. */
export interface ElementBlock {
  readonly matrix: Matrix;
  readonly dofs: Int32Array;
  readonly signs: Int8Array;
  /** How many unknowns, the first ones, other elements may share. */
  readonly shared: number;
}

/** A factored sparse matrix. */
export interface SparseSolver {
  solve(b: Float64Array, out: Float64Array): unknown;
}

/** The matrix [A B; C D] with its interior unknowns eliminated. */
interface CondensedBlock {
  /** A − B D⁻¹ C. */
  readonly schur: Matrix;
  /** B. */
  readonly coupling: Matrix;
  readonly interior?: Lu;
  /** D⁻¹ C. */
  readonly lift: Matrix;
}

function condense({ matrix: { rows, data }, shared }: ElementBlock): CondensedBlock {
  const inner = rows - shared;
  const part = (top: number, height: number, left: number, width: number): Matrix => {
    const block = matrix(height, width);
    for (let i = 0, at = top * rows + left; i < height; i++, at += rows) {
      for (let j = 0; j < width; j++) block.data[i * width + j] = data[at + j];
    }
    return block;
  };
  const [schur, coupling] = [part(0, shared, 0, shared), part(0, shared, shared, inner)];
  const lift = part(shared, inner, 0, shared);
  if (inner === 0) return { schur, coupling, lift };
  const interior = factorLu(part(shared, inner, shared, inner));
  interior.solveMatrix(lift, lift);
  addMatrixProduct(schur, -1, coupling, lift);
  return { schur, coupling, interior, lift };
}

/** Subtracts A B from `sum`. For a single column, packing A would cost more than the product. */
function subtractProduct(sum: Matrix, a: Matrix, b: Matrix): void {
  if (b.columns > 1) return addMatrixProduct(sum, -1, a, b);
  const { rows, columns, data } = a, x = b.data;
  for (let i = 0; i < rows; i++) {
    let product = 0;
    for (let j = 0; j < columns; j++) product += data[i * columns + j] * x[j];
    sum.data[i] -= product;
  }
}

/** Elements that have the same matrix. Each is one column, so that all are solved at once. */
class Batch {
  readonly #condensed: CondensedBlock;
  /** The global unknown behind each entry of `#outer`, and of `#inner`. */
  readonly #outerDofs: Int32Array;
  readonly #innerDofs: Int32Array;
  readonly #signs: Int8Array;
  readonly #hasFixed: boolean;
  readonly #outer: Matrix;
  readonly #reaction: Matrix;
  readonly #inner: Matrix;

  constructor(blocks: readonly ElementBlock[], condensed: CondensedBlock, fixed: Uint8Array) {
    const count = blocks.length, { shared, matrix: { rows } } = blocks[0];
    const dofs = new Int32Array(rows * count);
    this.#signs = new Int8Array(shared * count);
    blocks.forEach((block, column) => {
      for (let m = 0; m < rows; m++) dofs[m * count + column] = block.dofs[m];
      for (let m = 0; m < shared; m++) this.#signs[m * count + column] = block.signs[m];
    });
    this.#condensed = condensed;
    this.#outerDofs = dofs.subarray(0, shared * count);
    this.#innerDofs = dofs.subarray(shared * count);
    this.#hasFixed = this.#outerDofs.some((dof) => fixed[dof] === 1);
    this.#outer = matrix(shared, count);
    this.#reaction = matrix(shared, count);
    this.#inner = matrix(rows - shared, count);
  }

  /**
   * Solves for the interiors with zero on the sides, and keeps them for `substitute`. Subtracts from
   * `reduced` their reaction, and that to the fixed values, which are all that `x` has on the sides.
   */
  eliminate(load: Float64Array, x: Float64Array, reduced: Float64Array): void {
    const { interior, coupling, schur } = this.#condensed;
    const inner = this.#inner, reaction = this.#reaction;
    const innerDofs = this.#innerDofs, outerDofs = this.#outerDofs, signs = this.#signs;
    reaction.data.fill(0);
    if (interior) {
      for (let k = 0; k < innerDofs.length; k++) inner.data[k] = load[innerDofs[k]];
      interior.solveMatrix(inner, inner);
      subtractProduct(reaction, coupling, inner);
    }
    if (this.#hasFixed) subtractProduct(reaction, schur, this.#gather(x));
    for (let k = 0; k < outerDofs.length; k++) reduced[outerDofs[k]] += signs[k] * reaction.data[k];
  }

  /** Corrects the interiors for the values on the sides, and writes them to `x`. */
  substitute(x: Float64Array): void {
    if (!this.#condensed.interior) return;
    const inner = this.#inner, dofs = this.#innerDofs;
    subtractProduct(inner, this.#condensed.lift, this.#gather(x));
    for (let k = 0; k < dofs.length; k++) x[dofs[k]] = inner.data[k];
  }

  #gather(x: Float64Array): Matrix {
    const dofs = this.#outerDofs, signs = this.#signs, outer = this.#outer.data;
    for (let k = 0; k < dofs.length; k++) outer[k] = signs[k] * x[dofs[k]];
    return this.#outer;
  }
}

/**
 * An assembled system, solved by static condensation: each element's interior is eliminated, and
 * only the unknowns on the sides reach the sparse factorisation. Blocks that have the same matrix
 * object share its dense factors.
 */
export class CondensedSystem {
  readonly #batches: readonly Batch[];
  /** The global number of each unknown of the sparse system. */
  readonly #free: Int32Array;
  readonly #solver?: SparseSolver;
  readonly #reduced: Float64Array;
  readonly #rightSide: Float64Array;
  readonly #solution: Float64Array;

  /** `fixed` has an entry for each global unknown, which is 1 where its value is prescribed. */
  constructor(
    blocks: readonly ElementBlock[],
    fixed: Uint8Array,
    factor: (a: SparseMatrix) => SparseSolver,
  ) {
    const cache = new Map<Matrix, CondensedBlock>();
    const place = new Int32Array(fixed.length).fill(-1);
    const free: number[] = [];
    for (const block of blocks) {
      if (!cache.has(block.matrix)) cache.set(block.matrix, condense(block));
      const outer = block.dofs.subarray(0, block.shared);
      for (const dof of outer) if (!fixed[dof] && place[dof] < 0) place[dof] = free.push(dof) - 1;
    }
    this.#batches = [...Map.groupBy(blocks, (block) => block.matrix)]
      .map(([common, group]) => new Batch(group, cache.get(common)!, fixed));
    const builder = new SparseBuilder(free.length);
    for (const { matrix, dofs, signs, shared } of blocks) {
      const places = dofs.subarray(0, shared).map((dof) => place[dof]);
      const signed = cache.get(matrix)!.schur.data.slice();
      for (let i = 0; i < shared; i++) {
        for (let j = 0; j < shared; j++) signed[i * shared + j] *= signs[i] * signs[j];
      }
      builder.addBlock(places, places, signed);
    }
    this.#free = Int32Array.from(free);
    this.#solver = free.length > 0 ? factor(builder.build()) : undefined;
    this.#reduced = new Float64Array(fixed.length);
    this.#rightSide = new Float64Array(free.length);
    this.#solution = new Float64Array(free.length);
  }

  /** Solves for the free entries of `x`, whose fixed entries hold the prescribed values. */
  solve(load: Float64Array, x: Float64Array): void {
    const free = this.#free, reduced = this.#reduced;
    reduced.set(load);
    for (let i = 0; i < free.length; i++) x[free[i]] = 0;
    for (const batch of this.#batches) batch.eliminate(load, x, reduced);
    for (let i = 0; i < free.length; i++) this.#rightSide[i] = reduced[free[i]];
    this.#solver?.solve(this.#rightSide, this.#solution);
    for (let i = 0; i < free.length; i++) x[free[i]] = this.#solution[i];
    for (const batch of this.#batches) batch.substitute(x);
  }
}
