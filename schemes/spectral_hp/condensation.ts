import { factorLu, type Lu } from "../numerics/dense/lu.ts";
import { multiplyMatrices, multiplyVector } from "../numerics/dense/product.ts";
import { type Matrix, matrix } from "../numerics/matrix.ts";
import { SparseBuilder, type SparseMatrix } from "../numerics/sparse/sparse_matrix.ts";
import { addScaled } from "./element_matrices.ts";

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

/** The matrix [A B; C D] with its interior unknowns eliminated, and room to work in. */
class CondensedBlock {
  /** A − B D⁻¹ C. */
  readonly schur: Matrix;
  readonly #coupling: Matrix;
  readonly #interior?: Lu;
  /** D⁻¹ C. */
  readonly #lift: Matrix;
  readonly #outer: Float64Array;
  readonly #product: Float64Array;
  readonly #inner: Float64Array;

  constructor({ rows, data }: Matrix, shared: number) {
    const inner = rows - shared;
    const part = (top: number, height: number, left: number, width: number): Matrix => {
      const block = matrix(height, width);
      for (let i = 0, at = top * rows + left; i < height; i++, at += rows) {
        for (let j = 0; j < width; j++) block.data[i * width + j] = data[at + j];
      }
      return block;
    };
    this.schur = part(0, shared, 0, shared);
    this.#coupling = part(0, shared, shared, inner);
    this.#lift = part(shared, inner, 0, shared);
    if (inner > 0) {
      this.#interior = factorLu(part(shared, inner, shared, inner));
      this.#lift = this.#interior.solveMatrix(this.#lift);
      addScaled(this.schur.data, -1, multiplyMatrices(this.#coupling, this.#lift).data);
    }
    this.#outer = new Float64Array(shared);
    this.#product = new Float64Array(shared);
    this.#inner = new Float64Array(inner);
  }

  /** Solves for the interior with zero on the sides, and subtracts the reaction from `reduced`. */
  eliminate(block: ElementBlock, load: Float64Array, x: Float64Array, reduced: Float64Array): void {
    if (!this.#interior) return;
    const { dofs, signs, shared } = block;
    const inner = this.#inner;
    for (let i = 0; i < inner.length; i++) inner[i] = load[dofs[shared + i]];
    this.#interior.solve(inner, inner);
    for (let i = 0; i < inner.length; i++) x[dofs[shared + i]] = inner[i];
    const reaction = multiplyVector(this.#coupling, inner, this.#product);
    for (let m = 0; m < shared; m++) reduced[dofs[m]] -= signs[m] * reaction[m];
  }

  /** Subtracts from `reduced` the reaction to the values that `x` has on the sides. */
  subtractKnown(block: ElementBlock, x: Float64Array, reduced: Float64Array): void {
    const { dofs, signs, shared } = block;
    const reaction = multiplyVector(this.schur, this.#gather(block, x), this.#product);
    for (let m = 0; m < shared; m++) reduced[dofs[m]] -= signs[m] * reaction[m];
  }

  /** Corrects the interior for the values on the sides. */
  substitute(block: ElementBlock, x: Float64Array): void {
    const { dofs, shared } = block;
    const lifted = multiplyVector(this.#lift, this.#gather(block, x), this.#inner);
    for (let i = 0; i < lifted.length; i++) x[dofs[shared + i]] -= lifted[i];
  }

  #gather({ dofs, signs, shared }: ElementBlock, x: Float64Array): Float64Array {
    for (let m = 0; m < shared; m++) this.#outer[m] = signs[m] * x[dofs[m]];
    return this.#outer;
  }
}

/**
 * An assembled system, solved by static condensation: each element's interior is eliminated, and
 * only the unknowns on the sides reach the sparse factorisation. Blocks that have the same matrix
 * object share its dense factors.
 */
export class CondensedSystem {
  readonly #parts: readonly { block: ElementBlock; condensed: CondensedBlock; known: boolean }[];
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
    this.#parts = blocks.map((block) => {
      const condensed = cache.get(block.matrix) ?? new CondensedBlock(block.matrix, block.shared);
      cache.set(block.matrix, condensed);
      const outer = block.dofs.subarray(0, block.shared);
      for (const dof of outer) if (!fixed[dof] && place[dof] < 0) place[dof] = free.push(dof) - 1;
      return { block, condensed, known: outer.some((dof) => fixed[dof] === 1) };
    });
    const builder = new SparseBuilder(free.length);
    for (const { block: { dofs, signs, shared }, condensed: { schur } } of this.#parts) {
      const places = dofs.subarray(0, shared).map((dof) => place[dof]);
      const signed = schur.data.slice();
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
    for (const { block, condensed, known } of this.#parts) {
      condensed.eliminate(block, load, x, reduced);
      if (known) condensed.subtractKnown(block, x, reduced);
    }
    for (let i = 0; i < free.length; i++) this.#rightSide[i] = reduced[free[i]];
    this.#solver?.solve(this.#rightSide, this.#solution);
    for (let i = 0; i < free.length; i++) x[free[i]] = this.#solution[i];
    for (const { block, condensed } of this.#parts) condensed.substitute(block, x);
  }
}
