import { complexVector } from "../numerics/complex.ts";
import { requirePositive } from "../numerics/errors.ts";
import { sspRk3 } from "../numerics/time/ssp_rk3.ts";
import { CENTRED_STENCILS, secondSymbol } from "./centred_operators.ts";
import { differenceCurl } from "./curl.ts";
import { first4, laplacian4 } from "./differences.ts";
import { centredFlux4, enoFlux4 } from "./eno_faces.ts";
import { joinFields, type PeriodicGrid, type VectorField } from "./grid.ts";
import { spectralProjection } from "./projection.ts";
import type { PeriodicScheme, PeriodicSchemeOptions } from "./scheme.ts";
import { explicitViscousStep, largestMagnitude } from "./step_rules.ts";

/** Options of {@link enoScheme}. */
export interface EnoOptions extends PeriodicSchemeOptions {
  /** Replaces the ENO stencils by centred ones of the same order. */
  readonly centred?: boolean;
}

/** The filter leaves wavenumbers up to the cutoff alone, and takes the highest to 1e-15. */
const FILTER = { cutoff: 4, order: 8, strength: 15 * Math.LN10 };

/** Projects a state and filters it. The derivative is the root of the second difference. */
function filteredProjection(grid: PeriodicGrid): (state: Float64Array) => void {
  const { n, fft } = grid;
  const derivative = (k: number): number =>
    Math.sign(k) * Math.sqrt(secondSymbol(CENTRED_STENCILS[4], 2 * Math.PI * k / n));
  const damping = (k: number): number => {
    const excess = Math.abs(k) - FILTER.cutoff;
    return excess > 0 ? FILTER.strength * (excess / (n / 2 - FILTER.cutoff)) ** FILTER.order : 0;
  };
  const project = spectralProjection(
    [grid.symbol((kx) => derivative(kx)), grid.symbol((_, ky) => derivative(ky))],
    grid.symbol((kx, ky) => Math.exp(-damping(kx) - damping(ky))),
  );
  const [uHat, vHat] = [complexVector(fft.modes), complexVector(fft.modes)];
  return (state) => {
    const [u, v] = grid.components(state);
    fft.forward(uHat, u);
    fft.forward(vHat, v);
    project(uHat, vHat);
    fft.inverse(u, uHat);
    fft.inverse(v, vHat);
  };
}

/** The Lax–Friedrichs splitting of the flux `speed` f into parts that move forward and back. */
function splitFlux(
  [forward, backward]: VectorField,
  f: Float64Array,
  speed: Float64Array,
  fastest: number,
): void {
  for (let k = 0; k < f.length; k++) {
    const half = 0.5 * f[k], own = speed[k];
    forward[k] = (own + fastest) * half;
    backward[k] = (own - fastest) * half;
  }
}

/** The flux through the face between cells k − s and k, for every face of the grid. */
function faceFluxes(
  flux: Float64Array,
  grid: PeriodicGrid,
  [forward, backward]: VectorField,
  s: number,
  centred: boolean,
): void {
  const { n } = grid;
  for (let j = 0; j < n; j++) {
    for (let k = grid.rowStart(j), end = k + n; k < end; k++) {
      flux[k] = centred
        ? centredFlux4(forward, k - s, s) + centredFlux4(backward, k, -s)
        : enoFlux4(forward, k - s, s) + enoFlux4(backward, k, -s);
    }
  }
  grid.wrap(flux);
}

/** The viscous term of the padded field f, less the divergence of its face fluxes. */
function balance(
  rate: Float64Array,
  grid: PeriodicGrid,
  f: Float64Array,
  [fluxX, fluxY]: VectorField,
  viscosity: number,
): void {
  const { n, stride } = grid;
  for (let j = 0, cell = 0; j < n; j++) {
    for (let k = grid.rowStart(j), end = k + n; k < end; k++, cell++) {
      const outflow = fluxX[k + 1] - fluxX[k] + fluxY[k + stride] - fluxY[k];
      rate[cell] = n * (viscosity * n * laplacian4(f, k, stride) - outflow);
    }
  }
}

/**
 * Fourth-order ENO differences of the split momentum fluxes and TVD RK3, with a spectral
 * projection and filter after each stage: Minion and Brown (1997), section 3.4.
 */
export function enoScheme({ centred = false, courant = 0.9 }: EnoOptions = {}): PeriodicScheme {
  requirePositive("the Courant number", courant);
  return {
    name: centred ? "centred ENO" : "ENO",
    discretise(grid, initial, viscosity) {
      const state = joinFields(initial.velocity);
      const velocity = grid.components(state);
      const [padded, parts, fluxes] = [grid.paddedPair(), grid.paddedPair(), grid.paddedPair()];
      const steps = [1, grid.stride], fastest = [0, 0];

      function rightHandSide(rate: Float64Array, stage: Float64Array): void {
        grid.components(stage).forEach((component, axis) => {
          grid.pad(padded[axis], component);
          fastest[axis] = largestMagnitude(component);
        });
        grid.components(rate).forEach((componentRate, component) => {
          for (let axis = 0; axis < 2; axis++) {
            splitFlux(parts, padded[component], padded[axis], fastest[axis]);
            faceFluxes(fluxes[axis], grid, parts, steps[axis], centred);
          }
          balance(componentRate, grid, padded[component], fluxes, viscosity);
        });
      }

      const step = sspRk3(state.length, rightHandSide, { afterStage: filteredProjection(grid) });
      return {
        state,
        step: (dt) => step(state, 0, dt),
        velocity: () => velocity,
        vorticity: () => differenceCurl(grid, velocity, first4),
        stableStep: () => explicitViscousStep(velocity, grid.h, viscosity, courant),
      };
    },
  };
}
