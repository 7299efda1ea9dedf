import { type Matrix, matrix } from "../numerics/matrix.ts";
import { sparseLu } from "../numerics/sparse/factorisation.ts";
import { CondensedSystem, type ElementBlock } from "./condensation.ts";
import type { ElementGeometry } from "./element_geometry.ts";
import { AXES, components } from "./flow_problem.ts";
import { helmholtzMatrices } from "./helmholtz_operator.ts";
import { boundaryModeCount } from "./reference_element.ts";
import type { HpElement } from "./space.ts";
import type { Splitting, TimeLevel } from "./splitting.ts";

const PRESSURE = 2;
export const FIELDS = 3;

/** An element's matrix for u, v and p together, which are interleaved mode by mode. */
class CoupledMatrix {
  readonly matrix: Matrix;

  constructor(modeCount: number) {
    this.matrix = matrix(FIELDS * modeCount, FIELDS * modeCount);
  }

  /** Adds to the equation of `field` tested with mode i, in the unknown `trial` of mode j. */
  add(field: number, i: number, trial: number, j: number, entry: number): void {
    this.matrix.data[(FIELDS * i + field) * this.matrix.columns + FIELDS * j + trial] += entry;
  }

  /** Adds a column for every test mode, and clears `sums` for the next one. */
  takeColumn(field: number, trial: number, j: number, sums: Float64Array): void {
    for (let i = 0; i < sums.length; i++) this.add(field, i, trial, j, sums[i]);
    sums.fill(0);
  }
}

/**
 * The derivative, at `state`, of the equations that a fixed point of the first-order step obeys:
 *
 *     (νL + S) u + (w, u·∇u + ∇p) = data
 *     Δt (∇q, ∇p + u·∇u) − (∇q, u) + Δt ν ∮ q n·∇×∇×u = data
 *
 * `shift` adds that multiple of the mass matrix to the first. Global unknown 3i + k is mode i of
 * u, v or p, for k = 0, 1 or 2.
 */
export function steadyJacobian(
  splitting: Splitting,
  state: TimeLevel,
  shift: number,
): CondensedSystem {
  const { space, viscosity, timeStep, svv, advection = true } = splitting.problem;
  const viscous = helmholtzMatrices({ reaction: shift, diffusivity: viscosity, svv });
  const poisson = helmholtzMatrices({ reaction: 0, diffusivity: timeStep });

  const addDiagonal = (geometry: ElementGeometry, coupled: CoupledMatrix): void => {
    [viscous, viscous, poisson].forEach((matrixOf, field) => {
      const { rows, data } = matrixOf(geometry);
      for (let i = 0; i < rows; i++) {
        for (let j = 0; j < rows; j++) coupled.add(field, i, field, j, data[i * rows + j]);
      }
    });
  };

  const addTransport = ({ geometry, offset }: HpElement, coupled: CoupledMatrix): void => {
    const count = geometry.weights.length;
    const sums = new Float64Array(geometry.reference.modeCount);
    const change = components(() => new Float64Array(count));
    const flux = components(() => new Float64Array(count));
    const [{ value: u }, { value: v }] = state.velocity;
    geometry.forEachMode(({ value, dx, dy }, j) => {
      for (const trial of AXES) {
        for (const field of AXES) {
          const slope = state.velocity[field][trial === 0 ? "dx" : "dy"];
          const own = field === trial ? 1 : 0;
          for (let k = 0, at = offset; k < count; k++, at++) {
            const linearised = slope[at] * value[k] + own * (u[at] * dx[k] + v[at] * dy[k]);
            change[field][k] = advection ? linearised : 0;
            flux[field][k] = timeStep * change[field][k] - own * value[k];
          }
          geometry.integrate({ value: change[field] }, sums);
          coupled.takeColumn(field, trial, j, sums);
        }
        geometry.integrate({ dx: flux[0], dy: flux[1] }, sums);
        coupled.takeColumn(PRESSURE, trial, j, sums);
        geometry.integrate({ value: trial === 0 ? dx : dy }, sums);
        coupled.takeColumn(trial, PRESSURE, j, sums);
      }
    });
  };

  const matrices = new Map(space.elements.map((element) => {
    const coupled = new CoupledMatrix(element.dofs.length);
    addDiagonal(element.geometry, coupled);
    addTransport(element, coupled);
    return [element, coupled];
  }));
  const fixed = new Uint8Array(FIELDS * space.size);
  splitting.poisson.fixed.forEach((flag, dof) => fixed[FIELDS * dof + PRESSURE] = flag);
  splitting.boundary.mirrors.forEach((sides, axis) => {
    for (const { dofs } of sides) for (const dof of dofs) fixed[FIELDS * dof + axis] = 1;
  });
  for (const { side, curlCurl } of splitting.boundary.prescribed) {
    const coupled = matrices.get(side.element)!;
    for (const trial of AXES) {
      const { columns, data } = curlCurl[trial];
      side.modes.forEach((mode, p) => {
        fixed[FIELDS * side.dofs[p] + trial] = 1;
        for (let j = 0; j < columns; j++) {
          coupled.add(PRESSURE, mode, trial, j, timeStep * viscosity * data[p * columns + j]);
        }
      });
    }
  }
  const blocks = [...matrices].map(([element, coupled]) => interleaved(element, coupled));
  return new CondensedSystem(blocks, fixed, sparseLu);
}

function interleaved({ dofs, signs, geometry }: HpElement, coupled: CoupledMatrix): ElementBlock {
  const length = FIELDS * dofs.length;
  const mode = (k: number): number => Math.floor(k / FIELDS);
  return {
    matrix: coupled.matrix,
    dofs: Int32Array.from({ length }, (_, k) => FIELDS * dofs[mode(k)] + k % FIELDS),
    signs: Int8Array.from({ length }, (_, k) => signs[mode(k)]),
    shared: FIELDS * boundaryModeCount(geometry.reference),
  };
}
