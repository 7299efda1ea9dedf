// The unlimited Godunov predictor of Bell, Colella and Glaz (1989). Face k of an axis lies between
// cells k − s and k. The fields are padded, and most loops run straight through the rows, border
// included: each stage spoils only outer rings of the border, which later stages do not need.
import { first4 } from "./differences.ts";
import type { PeriodicGrid, VectorField } from "./grid.ts";

/** A velocity component at the half step, as each cell extrapolates it to its two faces. */
interface FaceStates {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** Along one axis: the distance s between neighbours, normal velocities, and u and v at faces. */
interface Faces {
  readonly s: number;
  readonly normal: Float64Array;
  readonly states: readonly FaceStates[];
}

/** Replaces a field f by the solution of −Δφ = f for the five-point Laplacian. */
export type PoissonSolver = (field: Float64Array) => void;

/** Writes (U·∇)U at the half step, given the padded U and its padded acceleration νΔU − ∇p. */
export type Advection = (
  advection: VectorField,
  velocity: VectorField,
  acceleration: VectorField,
  dt: number,
) => void;

function upwind(speed: number, behind: number, ahead: number): number {
  return speed > 0 ? behind : speed < 0 ? ahead : 0.5 * (behind + ahead);
}

/** U + (±h/2 − Δt u/2) ∂U/∂x + Δt/2 (νΔU − ∇p), along one axis. */
function extrapolate(
  { s, states }: Faces,
  component: number,
  f: Float64Array,
  speed: Float64Array,
  acceleration: Float64Array,
  dt: number,
  n: number,
): void {
  const { low, high } = states[component];
  for (let k = 2 * s; k < f.length - 2 * s; k++) {
    const halfSlope = 0.5 * first4(f, k, s);
    const centre = f[k] - dt * n * speed[k] * halfSlope + 0.5 * dt * acceleration[k];
    low[k] = centre - halfSlope;
    high[k] = centre + halfSlope;
  }
}

/** Solves Burgers' Riemann problem for the velocity normal to the faces. */
function upwindNormal({ s, normal, states }: Faces, axis: number): void {
  const { low, high } = states[axis];
  for (let k = s; k < normal.length; k++) {
    const behind = high[k - s], ahead = low[k];
    normal[k] = upwind(behind + ahead, behind, ahead);
  }
}

/** Each cell's mean normal velocity times the difference of the upwind states at its faces. */
function convect(term: Float64Array, { s, normal, states }: Faces, component: number): void {
  const { low, high } = states[component];
  for (let k = s; k < term.length - s; k++) {
    const inner = normal[k], outer = normal[k + s];
    const difference = upwind(outer, high[k], low[k + s]) - upwind(inner, high[k - s], low[k]);
    term[k] = 0.5 * (inner + outer) * difference;
  }
}

function subtractTransverse({ low, high }: FaceStates, term: Float64Array, weight: number): void {
  for (let k = 0; k < term.length; k++) {
    const change = weight * term[k];
    low[k] -= change;
    high[k] -= change;
  }
}

function faceDivergence(divergence: Float64Array, grid: PeriodicGrid, [x, y]: Faces[]): void {
  const { n, stride } = grid, u = x.normal, v = y.normal;
  for (let j = 0, cell = 0; j < n; j++) {
    for (let k = grid.rowStart(j), end = k + n; k < end; k++, cell++) {
      divergence[cell] = n * (u[k + 1] - u[k] + v[k + stride] - v[k]);
    }
  }
}

function addFaceGradient({ s, normal }: Faces, potential: Float64Array, n: number): void {
  for (let k = s; k < normal.length; k++) normal[k] += n * (potential[k] - potential[k - s]);
}

function sumTerms(sum: Float64Array, grid: PeriodicGrid, [alongX, alongY]: VectorField): void {
  const { n } = grid;
  for (let j = 0, cell = 0; j < n; j++) {
    for (let k = grid.rowStart(j), end = k + n; k < end; k++, cell++) {
      sum[cell] = n * (alongX[k] + alongY[k]);
    }
  }
}

export function godunovAdvection(grid: PeriodicGrid, solvePoisson: PoissonSolver): Advection {
  const { n } = grid;
  const axes = [1, grid.stride].map((s): Faces => ({
    s,
    normal: grid.paddedField(),
    states: [0, 1].map(() => ({ low: grid.paddedField(), high: grid.paddedField() })),
  }));
  const terms = grid.paddedPair();
  const potential = grid.field();

  function convectAlongBothAxes(component: number): void {
    axes.forEach((faces, axis) => convect(terms[axis], faces, component));
  }

  return (advection, velocity, acceleration, dt) => {
    axes.forEach((faces, axis) => {
      for (let c = 0; c < 2; c++) {
        extrapolate(faces, c, velocity[c], velocity[axis], acceleration[c], dt, n);
      }
      upwindNormal(faces, axis);
    });
    for (let c = 0; c < 2; c++) {
      convectAlongBothAxes(c);
      subtractTransverse(axes[0].states[c], terms[1], 0.5 * dt * n);
      subtractTransverse(axes[1].states[c], terms[0], 0.5 * dt * n);
    }
    axes.forEach(upwindNormal);

    // The MAC projection makes the normal velocities free of divergence.
    faceDivergence(potential, grid, axes);
    solvePoisson(potential);
    grid.pad(terms[0], potential);
    for (const faces of axes) addFaceGradient(faces, terms[0], n);

    for (let c = 0; c < 2; c++) {
      convectAlongBothAxes(c);
      sumTerms(advection[c], grid, terms);
    }
  };
}
