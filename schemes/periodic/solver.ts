import {
  NumericalError,
  requireFinite,
  requireInteger,
  requireNonNegative,
} from "../numerics/errors.ts";
import { spectralCurl } from "./spectral_derivatives.ts";
import { PeriodicGrid, type VectorField } from "./grid.ts";
import type { PeriodicScheme } from "./scheme.ts";

/** An unforced incompressible flow on the periodic unit square, and the grid to compute it on. */
export interface PeriodicFlow {
  /** Cells along each side, at least 4. Sizes with no prime factor above 5 are the quickest. */
  readonly size: number;
  readonly viscosity: number;
  /** The initial (u, v), which must be periodic and free of divergence. */
  velocity(x: number, y: number): readonly [number, number];
  /** The initial v_x − u_y. By default it is found from the velocity by FFT. */
  vorticity?(x: number, y: number): number;
}

/** Options of {@link PeriodicSolver.advanceTo}. */
export interface PeriodicAdvanceOptions {
  /** Takes this many equal steps. By default each step follows the scheme's own rule. */
  readonly steps?: number;
  /** Called after each step, to record a history. */
  afterStep?(solver: PeriodicSolver): void;
}

/**
 * A flow being computed. Its fields are new arrays that hold cell (i, j), centred at
 * ((i + ½)/size, (j + ½)/size), at index j size + i.
 */
export interface PeriodicSolver {
  readonly time: number;
  /** Throws a `NumericalError` if the scheme blows up. */
  advanceTo(endTime: number, options?: PeriodicAdvanceOptions): void;
  /** The step that the scheme's rule allows now. */
  stableStep(): number;
  velocity(): { u: Float64Array; v: Float64Array };
  vorticity(): Float64Array;
  /** The mean of ½(u² + v²). */
  energy(): number;
  /** The mean of ½ω². */
  enstrophy(): number;
}

/** Energy and enstrophy cannot grow in the exact flow, so this growth of either is a blow-up. */
const BLOW_UP = 100;

function sumOfSquares(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
  return sum;
}

/** Starts a flow at time 0 on one of the periodic schemes. */
export function startPeriodicFlow(scheme: PeriodicScheme, flow: PeriodicFlow): PeriodicSolver {
  requireNonNegative("the viscosity", flow.viscosity);
  const grid = new PeriodicGrid(flow.size);
  const velocity: VectorField = [grid.field(), grid.field()];
  grid.forEachCentre((cell, x, y) => {
    [velocity[0][cell], velocity[1][cell]] = flow.velocity(x, y);
  });
  requireFinite("the initial u", velocity[0]);
  requireFinite("the initial v", velocity[1]);
  const vorticity = flow.vorticity ? grid.field() : spectralCurl(grid, velocity);
  if (flow.vorticity) grid.forEachCentre((cell, x, y) => vorticity[cell] = flow.vorticity!(x, y));
  requireFinite("the initial vorticity", vorticity);

  const method = scheme.discretise(grid, { velocity, vorticity }, flow.viscosity);
  const limit = BLOW_UP * sumOfSquares(method.state);
  let time = 0;
  let blowUp: NumericalError | undefined;

  function takeStep(dt: number, reached: number): void {
    let cause: NumericalError | undefined;
    try {
      method.step(dt);
    } catch (error) {
      if (!(error instanceof NumericalError)) throw error;
      cause = error;
    }
    time = reached;
    if (!cause && sumOfSquares(method.state) <= limit) return;
    throw blowUp = new NumericalError(
      `the ${scheme.name} scheme blew up at t = ${time.toPrecision(4)} on ${grid.n}² cells with ` +
        `Δt = ${dt.toPrecision(4)}: the step is too long or the flow is under-resolved`,
      { cause },
    );
  }

  const solver: PeriodicSolver = {
    get time(): number {
      return time;
    },
    advanceTo(endTime, { steps, afterStep } = {}): void {
      if (blowUp) throw blowUp;
      if (!(endTime >= time && endTime < Infinity)) {
        throw new RangeError(`the end time must be finite and at least ${time}, but is ${endTime}`);
      }
      if (steps !== undefined) requireInteger("the number of steps", steps, 1);
      const start = time;
      for (let taken = 1; time < endTime; taken++) {
        if (steps === undefined) {
          const dt = closingStep(method.stableStep(), endTime - time);
          takeStep(dt, dt === endTime - time ? endTime : time + dt);
        } else {
          const dt = (endTime - start) / steps;
          takeStep(dt, taken === steps ? endTime : start + taken * dt);
        }
        afterStep?.(solver);
      }
    },
    stableStep: () => method.stableStep(),
    velocity() {
      const [u, v] = method.velocity();
      return { u: u.slice(), v: v.slice() };
    },
    vorticity: () => method.vorticity(),
    energy() {
      const [u, v] = method.velocity();
      return (sumOfSquares(u) + sumOfSquares(v)) / (2 * grid.cells);
    },
    enstrophy: () => sumOfSquares(method.vorticity()) / (2 * grid.cells),
  };
  return solver;
}

/** Halves the last stretch rather than leave a sliver, by which the pressure would be divided. */
function closingStep(allowed: number, remaining: number): number {
  return remaining <= allowed ? remaining : Math.min(allowed, remaining / 2);
}
