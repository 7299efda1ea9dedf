import { type ComplexVector, complexVector } from "../complex.ts";
import { requireLength } from "../errors.ts";
import { type ComplexMatrix, complexMatrix, type Matrix } from "../matrix.ts";
import { makeConjugatePairs, normaliseColumns, residualIsSmall } from "./eigenvectors.ts";
import { orderOf, requireFiniteDoubles, requireShape } from "./operands.ts";
import { SchurWorkspace } from "./schur_workspace.ts";

/** Eigenvalues, with the right eigenvector of `values[k]` in column k of `vectors`. */
export interface Eigensystem {
  readonly values: ComplexVector;
  readonly vectors: ComplexMatrix;
}

/** Workspaces up to this order are kept, for sweeps that solve thousands of small problems. */
const LARGEST_KEPT = 32;
const kept: SchurWorkspace[] = [];

function workspaceFor(a: Matrix | ComplexMatrix, values: ComplexVector): SchurWorkspace {
  const n = orderOf("the matrix", a);
  requireLength("the eigenvalues", values.re, n);
  requireLength("the eigenvalues", values.im, n);
  return n <= LARGEST_KEPT ? kept[n] ??= new SchurWorkspace(n) : new SchurWorkspace(n);
}

function removeGain({ re, im }: ComplexVector, gain: number): void {
  for (let k = 0; k < re.length; k++) {
    re[k] /= gain;
    im[k] /= gain;
  }
  requireFiniteDoubles("the eigenvalues", re);
  requireFiniteDoubles("the eigenvalues", im);
}

/**
 * The eigenvalues of a real or complex matrix, in no particular order. Those of a real matrix are
 * exactly real or come in exact conjugate pairs. Pass `out` to reuse its storage.
 */
export function eigenvalues(
  a: Matrix | ComplexMatrix,
  out: ComplexVector = complexVector(a.rows),
): ComplexVector {
  const workspace = workspaceFor(a, out);
  if ("data" in a) {
    workspace.balance.fit(a.data, undefined, true);
    workspace.realValues(a.data, out);
  } else {
    workspace.balance.fit(a.re, a.im, true);
    workspace.complexSystem(a.re, a.im, out);
  }
  removeGain(out, workspace.balance.gain);
  return out;
}

function solve(
  a: Matrix | ComplexMatrix,
  out: Eigensystem,
  workspace: SchurWorkspace,
  scaling: boolean,
): void {
  const { values, vectors } = out;
  if ("data" in a) {
    workspace.balance.fit(a.data, undefined, scaling);
    workspace.realSystem(a.data, values, vectors);
  } else {
    workspace.balance.fit(a.re, a.im, scaling);
    workspace.complexSystem(a.re, a.im, values, vectors);
  }
  removeGain(values, workspace.balance.gain);
  if ("data" in a) makeConjugatePairs(values, vectors);
  else normaliseColumns(vectors);
}

function spread(scales: Float64Array): number {
  let least = Infinity;
  let largest = 0;
  for (let i = 0; i < scales.length; i++) {
    least = Math.min(least, scales[i]);
    largest = Math.max(largest, scales[i]);
  }
  return largest / least;
}

/**
 * As `eigenvalues`, with right eigenvectors of unit length whose largest entry is real and
 * positive. Those of a defective eigenvalue are nearly parallel.
 */
export function eigensystem(
  a: Matrix | ComplexMatrix,
  out: Eigensystem = { values: complexVector(a.rows), vectors: complexMatrix(a.rows, a.rows) },
): Eigensystem {
  const workspace = workspaceFor(a, out.values);
  requireShape("the eigenvectors", out.vectors, a.rows, a.rows);
  if ("re" in a && a.re === out.vectors.re) {
    throw new RangeError("the eigenvectors must not overwrite the matrix");
  }
  solve(a, out, workspace, true);
  // Undoing a wide scaling can magnify rounding errors until they swamp a vector (Watkins 2006).
  if (spread(workspace.balance.scales) > 256 && !residualIsSmall(a, out.values, out.vectors)) {
    solve(a, out, workspace, false);
  }
  return out;
}
