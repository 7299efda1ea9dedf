import { requirePositive } from "../numerics/errors.ts";
import { type PointValues, pointValues } from "./element_geometry.ts";
import { addScaled } from "./element_matrices.ts";
import { projectValues } from "./field.ts";
import { FlowBoundary } from "./flow_boundary.ts";
import {
  AXES,
  type Components,
  components,
  type HpFlow,
  type HpFlowProblem,
} from "./flow_problem.ts";
import { HelmholtzOperator } from "./helmholtz_operator.ts";
import type { HpSpace } from "./space.ts";

/** γ, α and β of the stiffly stable schemes (Karniadakis, Israeli and Orszag 1991), by order. */
const STIFFLY_STABLE = [
  { gamma: 1, alpha: [1], beta: [1] },
  { gamma: 3 / 2, alpha: [2, -1 / 2], beta: [2, -1] },
  { gamma: 11 / 6, alpha: [3, -3 / 2, 1 / 3], beta: [3, -3, 1] },
] as const;

/** A velocity, and what later steps need of it. */
export interface TimeLevel {
  readonly coefficients: Components;
  readonly velocity: Components<PointValues>;
  /** u·∇u at the quadrature points. */
  readonly advection: Components;
  /** ∮ q n·∇×∇×u ds for each pressure mode q. */
  readonly curlCurl: Float64Array;
}

/**
 * One step of velocity correction (Kirby and Sherwin 2006, eqs. 23–28, with their signs restored):
 *
 *     r = Σ α_q u^(n−q)/Δt − Σ β_q (u·∇u)^(n−q) + f^(n+1)
 *     (∇q, ∇p) = (∇q, r) − ∮ q n·[γ u^(n+1)/Δt + ν Σ β_q ∇×∇×u^(n−q)]
 *     [γ M/Δt + ν L + S] u^(n+1) = (w, r − ∇p)
 */
export class Splitting {
  readonly boundary: FlowBoundary;
  readonly poisson: HelmholtzOperator;
  /** The pressure's coefficients after the last step. */
  readonly pressure: Float64Array;
  #viscous?: { readonly order: number; readonly operator: HelmholtzOperator };
  readonly #explicit: Components;
  readonly #gradient: Components;
  readonly #load: Float64Array;

  constructor(readonly problem: HpFlowProblem) {
    const { space, viscosity, timeStep } = problem;
    requirePositive("the viscosity", viscosity);
    requirePositive("the time step", timeStep);
    this.boundary = new FlowBoundary(problem);
    const fixed = this.boundary.outflow;
    this.poisson = new HelmholtzOperator(space, { reaction: 0, diffusivity: 1 }, { fixed });
    this.pressure = new Float64Array(space.size);
    this.#explicit = components(() => new Float64Array(space.points.x.length));
    this.#gradient = components(() => new Float64Array(space.points.x.length));
    this.#load = new Float64Array(space.size);
  }

  /** γM/Δt + νL + S. Only the last one is kept, since a run never returns to a lower order. */
  viscousOperator(order: number): HelmholtzOperator {
    if (this.#viscous?.order !== order) {
      const { space, viscosity, timeStep, svv } = this.problem;
      const operator = new HelmholtzOperator(
        space,
        { reaction: STIFFLY_STABLE[order - 1].gamma / timeStep, diffusivity: viscosity, svv },
        { fixed: this.boundary.prescribed.map(({ side }) => side) },
      );
      this.#viscous = { order, operator };
    }
    return this.#viscous.operator;
  }

  emptyLevel(): TimeLevel {
    const { size, points } = this.problem.space;
    return {
      coefficients: components(() => new Float64Array(size)),
      velocity: components(() => pointValues(points.x.length)),
      advection: components(() => new Float64Array(points.x.length)),
      curlCurl: new Float64Array(size),
    };
  }

  /** The L2 projection of the initial velocity at `time`. */
  initialLevel(time: number): TimeLevel {
    const { space, initial } = this.problem;
    const level = this.emptyLevel();
    for (const axis of AXES) {
      const values = space.tabulate((x, y) => initial(x, y, time)[axis]);
      level.coefficients[axis].set(projectValues(space, values));
    }
    this.complete(level);
    return level;
  }

  /** Derives the rest of a level from its coefficients. */
  complete({ coefficients, velocity, advection, curlCurl }: TimeLevel): void {
    for (const axis of AXES) this.problem.space.evaluate(coefficients[axis], velocity[axis]);
    this.boundary.curlCurlLoad(coefficients, curlCurl);
    if (this.problem.advection === false) return;
    const u = velocity[0].value, v = velocity[1].value;
    for (const axis of AXES) {
      const { dx, dy } = velocity[axis], out = advection[axis];
      for (let k = 0; k < out.length; k++) out[k] = u[k] * dx[k] + v[k] * dy[k];
    }
  }

  /** Computes `next`, the level at `time`. `history` has the latest first; its length is the order. */
  step(history: readonly TimeLevel[], time: number, next: TimeLevel): void {
    const { space, viscosity, timeStep } = this.problem;
    const { gamma, alpha, beta } = STIFFLY_STABLE[history.length - 1];
    const explicit = this.#explicit, gradient = this.#gradient, load = this.#load;

    this.#tabulateForce(time, explicit);
    history.forEach(({ velocity, advection }, q) => {
      for (const axis of AXES) {
        addScaled(explicit[axis], alpha[q] / timeStep, velocity[axis].value);
        addScaled(explicit[axis], -beta[q], advection[axis]);
      }
    });

    this.boundary.prescribe(time, next.coefficients);
    space.integrate({ dx: explicit[0], dy: explicit[1] }, load);
    this.boundary.addNormalFlux(-gamma / timeStep, next.coefficients, load);
    history.forEach(({ curlCurl }, q) => addScaled(load, -viscosity * beta[q], curlCurl));
    this.poisson.solve(load, this.pressure);

    space.evaluate(this.pressure, { dx: gradient[0], dy: gradient[1] });
    const viscous = this.viscousOperator(history.length);
    for (const axis of AXES) {
      addScaled(explicit[axis], -1, gradient[axis]);
      viscous.solve(space.integrate({ value: explicit[axis] }, load), next.coefficients[axis]);
    }
    this.complete(next);
  }

  /** A copy of a level's velocity, with the pressure of the last step. */
  flowOf({ coefficients }: TimeLevel): HpFlow {
    const { space } = this.problem;
    const [u, v, pressure] = [...coefficients, this.pressure]
      .map((field) => ({ space, coefficients: field.slice() }));
    return { u, v, pressure };
  }

  #tabulateForce(time: number, [fx, fy]: Components): void {
    const { force, space: { points: { x, y } } } = this.problem;
    fx.fill(0);
    fy.fill(0);
    if (!force) return;
    for (let k = 0; k < x.length; k++) {
      const value = force(x[k], y[k], time);
      fx[k] = value[0];
      fy[k] = value[1];
    }
  }
}

/** The root mean square over the domain of a velocity, or of its difference from another. */
export function rmsVelocity({ points }: HpSpace, level: TimeLevel, other?: TimeLevel): number {
  const { weights } = points;
  let squares = 0, area = 0;
  for (const axis of AXES) {
    const values = level.velocity[axis].value, others = other?.velocity[axis].value;
    for (let k = 0; k < weights.length; k++) {
      const difference = others ? values[k] - others[k] : values[k];
      squares += weights[k] * difference * difference;
    }
  }
  for (let k = 0; k < weights.length; k++) area += weights[k];
  return Math.sqrt(squares / area);
}
