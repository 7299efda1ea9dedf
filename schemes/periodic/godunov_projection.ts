import { requirePositive } from "../numerics/errors.ts";
import { CENTRED_STENCILS, secondSymbol } from "./centred_operators.ts";
import { differenceCurl } from "./curl.ts";
import { first2, laplacian2 } from "./differences.ts";
import { godunovAdvection, type PoissonSolver } from "./godunov_advection.ts";
import { joinFields, type PeriodicGrid, type VectorField } from "./grid.ts";
import type { PeriodicScheme, PeriodicSchemeOptions } from "./scheme.ts";
import { godunovStep } from "./step_rules.ts";

/** out = a + weight b. */
function addScaled(out: Float64Array, a: Float64Array, weight: number, b: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = a[i] + weight * b[i];
}

function diffuse(out: Float64Array, grid: PeriodicGrid, f: Float64Array, viscosity: number): void {
  const { n, stride } = grid;
  for (let j = 0, cell = 0; j < n; j++) {
    for (let k = grid.rowStart(j), end = k + n; k < end; k++, cell++) {
      out[cell] = viscosity * n * n * laplacian2(f, k, stride);
    }
  }
}

/** Writes Q W = G Δ⁻¹ G·W, the gradient part of W by the approximate projection. */
type GradientPart = (gradient: Float64Array, field: Float64Array) => void;

function approximateGradientPart(grid: PeriodicGrid, solvePoisson: PoissonSolver): GradientPart {
  const { n, stride, cells } = grid;
  const [first, second] = grid.paddedPair();
  const potential = grid.field();
  return (gradient, field) => {
    const [u, v] = grid.components(field);
    grid.pad(first, u);
    grid.pad(second, v);
    for (let j = 0, cell = 0; j < n; j++) {
      for (let k = grid.rowStart(j), end = k + n; k < end; k++, cell++) {
        potential[cell] = -n * (first2(first, k, 1) + first2(second, k, stride));
      }
    }
    solvePoisson(potential);
    grid.pad(first, potential);
    for (let j = 0, cell = 0; j < n; j++) {
      for (let k = grid.rowStart(j), end = k + n; k < end; k++, cell++) {
        gradient[cell] = n * first2(first, k, 1);
        gradient[cells + cell] = n * first2(first, k, stride);
      }
    }
  };
}

/** −(U·G)U, whose gradient part starts the pressure. */
function centredAdvection(grid: PeriodicGrid, velocity: VectorField): Float64Array {
  const { n, stride } = grid, [u, v] = velocity;
  const padded = grid.paddedField();
  return joinFields(velocity.map((component) => {
    grid.pad(padded, component);
    return component.map((_, cell) => {
      const k = grid.rowStart(Math.floor(cell / n)) + cell % n;
      return -n * (u[cell] * first2(padded, k, 1) + v[cell] * first2(padded, k, stride));
    });
  }));
}

/**
 * The second-order Godunov projection method, with no limiter, Crank–Nicolson viscous terms and an
 * approximate projection: Minion and Brown (1997), equations 8 and 9.
 */
export function godunovProjectionScheme(
  { courant = 0.9 }: PeriodicSchemeOptions = {},
): PeriodicScheme {
  requirePositive("the Courant number", courant);
  return {
    name: "Godunov projection",
    discretise(grid, initial, viscosity) {
      const { fft } = grid;
      const poisson = grid.poissonSymbol((theta) => secondSymbol(CENTRED_STENCILS[2], theta));
      const solvePoisson: PoissonSolver = (field) => fft.applySymbol(field, field, poisson);
      const advect = godunovAdvection(grid, solvePoisson);
      const gradientPart = approximateGradientPart(grid, solvePoisson);

      const state = joinFields(initial.velocity);
      const velocity = grid.components(state);
      const [pressureGradient, viscous, work, gradient] = [0, 1, 2, 3].map(() => state.slice());
      const [viscousParts, workParts] = [grid.components(viscous), grid.components(work)];
      const [padded, acceleration] = [grid.paddedPair(), grid.paddedPair()];
      const helmholtz = new Float64Array(fft.modes);
      gradientPart(pressureGradient, centredAdvection(grid, velocity));

      function step(dt: number): void {
        for (let c = 0; c < 2; c++) {
          grid.pad(padded[c], velocity[c]);
          diffuse(viscousParts[c], grid, padded[c], viscosity);
        }
        addScaled(work, viscous, -1, pressureGradient);
        for (let c = 0; c < 2; c++) grid.pad(acceleration[c], workParts[c]);
        advect(workParts, padded, acceleration, dt);

        // A first projection, of an explicit step, brings the pressure gradient to the half step.
        for (let i = 0; i < state.length; i++) {
          state[i] += dt * (viscous[i] - work[i] - pressureGradient[i]);
        }
        gradientPart(gradient, state);

        // Crank–Nicolson with that gradient: half of the viscous term moves to the new time.
        for (let i = 0; i < state.length; i++) {
          state[i] -= gradient[i] + 0.5 * dt * viscous[i];
          pressureGradient[i] += gradient[i] / dt;
        }
        helmholtz[0] = 1;
        for (let m = 1; m < fft.modes; m++) {
          helmholtz[m] = poisson[m] / (poisson[m] + 0.5 * dt * viscosity);
        }
        for (const component of velocity) fft.applySymbol(component, component, helmholtz);

        gradientPart(gradient, state);
        addScaled(state, state, -1, gradient);
        addScaled(pressureGradient, pressureGradient, 1 / dt, gradient);
      }

      return {
        state,
        step,
        velocity: () => velocity,
        vorticity: () => differenceCurl(grid, velocity, first2),
        stableStep: () => godunovStep(velocity, grid.h, courant),
      };
    },
  };
}
