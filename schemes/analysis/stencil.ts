import { requireFinite, requireInteger } from "../numerics/errors.ts";
import { type ComplexMatrix, type Matrix, matrix } from "../numerics/matrix.ts";

/** How the unknowns of the element `offset` places to the right enter an element's equations. */
export interface StencilBlock {
  readonly offset: number;
  readonly block: Matrix;
}

/** One block row of an operator on a uniform periodic mesh. Blocks at one offset add up. */
export type BlockStencil = readonly StencilBlock[];

/**
 * A linear scheme on a uniform periodic mesh: Σ M_o du_(e+o)/dt = Σ X_o u_(e+o), summed over the
 * offsets o, with time in units of h/a.
 */
export interface BlochScheme {
  /** The blocks M_o. By default the identity. */
  readonly mass?: BlockStencil;
  /** The blocks X_o. */
  readonly operator: BlockStencil;
}

/**
 * The stencil that results from assembling an element matrix whose last `shared` unknowns are the
 * first of the next element: 1 for C0 elements, 2 for Hermite cubics, p for B-splines of degree p.
 */
export function assembledStencil(element: Matrix, shared = 1): BlockStencil {
  requireInteger("the number of shared unknowns", shared, 0);
  const { rows, columns, data } = element;
  const owned = rows - shared;
  if (rows !== columns || owned < 1) {
    throw new RangeError(
      `an element matrix that shares ${shared} unknowns must be square and larger than that, ` +
        `but is ${rows} by ${columns}`,
    );
  }
  const blocks = new Map<number, Matrix>();
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < rows; j++) {
      const offset = Math.floor(j / owned) - Math.floor(i / owned);
      const block = blocks.get(offset) ?? matrix(owned, owned);
      block.data[(i % owned) * owned + j % owned] += data[i * rows + j];
      blocks.set(offset, block);
    }
  }
  return [...blocks].map(([offset, block]) => ({ offset, block }));
}

/** The number of unknowns per element, and so of modes. Throws if the scheme is malformed. */
export function unknownsOf({ mass = [], operator }: BlochScheme): number {
  if (operator.length === 0) throw new RangeError("a scheme's operator needs at least one block");
  const size = operator[0].block.rows;
  requireInteger("the size of a block", size, 1);
  for (const { offset, block } of [...operator, ...mass]) {
    if (!Number.isInteger(offset)) {
      throw new RangeError(`an offset must be a whole number of elements, but is ${offset}`);
    }
    if (block.rows !== size || block.columns !== size) {
      throw new RangeError(
        `every block must be ${size} by ${size}, but that at offset ${offset} is ` +
          `${block.rows} by ${block.columns}`,
      );
    }
    requireFinite(`the block at offset ${offset}`, block.data);
  }
  return size;
}

/** Overwrites `symbol` with Σ B_o exp(i·o·kh), the stencil's action on a wave of wavenumber kh. */
export function foldStencil(symbol: ComplexMatrix, stencil: BlockStencil, kh: number): void {
  const { re, im } = symbol;
  re.fill(0);
  im.fill(0);
  for (const { offset, block: { data } } of stencil) {
    const cos = Math.cos(offset * kh);
    const sin = Math.sin(offset * kh);
    for (let i = 0; i < data.length; i++) {
      re[i] += cos * data[i];
      im[i] += sin * data[i];
    }
  }
}
