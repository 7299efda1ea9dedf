import { requirePositive } from "../numerics/errors.ts";
import { sspRk3 } from "../numerics/time/ssp_rk3.ts";
import { CENTRED_STENCILS, CentredOperators, secondSymbol } from "./centred_operators.ts";
import { laplacian2 } from "./differences.ts";
import { enoValue3 } from "./eno_faces.ts";
import { mean, type PeriodicGrid, type VectorField } from "./grid.ts";
import type { PeriodicScheme, PeriodicSchemeOptions } from "./scheme.ts";
import { explicitViscousStep } from "./step_rules.ts";

/**
 * The flux of vorticity through the face between cells k − s and k. The velocity there is the mean
 * of the two cells', so it has no divergence: Minion and Brown (1997), equations 13 to 15.
 */
function faceFluxes(
  flux: Float64Array,
  grid: PeriodicGrid,
  vorticity: Float64Array,
  speed: Float64Array,
  s: number,
): void {
  const { n } = grid;
  for (let j = 0; j < n; j++) {
    for (let k = grid.rowStart(j), end = k + n; k < end; k++) {
      const normal = 0.5 * (speed[k - s] + speed[k]);
      flux[k] = normal *
        (normal > 0 ? enoValue3(vorticity, k - s, s) : enoValue3(vorticity, k, -s));
    }
  }
  grid.wrap(flux);
}

function balance(
  rate: Float64Array,
  grid: PeriodicGrid,
  vorticity: Float64Array,
  [fluxX, fluxY]: VectorField,
  viscosity: number,
): void {
  const { n, stride } = grid;
  for (let j = 0, cell = 0; j < n; j++) {
    for (let k = grid.rowStart(j), end = k + n; k < end; k++, cell++) {
      const outflow = fluxX[k + 1] - fluxX[k] + fluxY[k + stride] - fluxY[k];
      rate[cell] = n * (viscosity * n * laplacian2(vorticity, k, stride) - outflow);
    }
  }
}

/**
 * Conservative upwind differences for the vorticity, with ENO interpolation to the faces, the
 * five-point Laplacian and TVD RK3: Minion and Brown (1997), section 3.6. It is of second order.
 */
export function upwindVorticityScheme(
  { courant = 0.9 }: PeriodicSchemeOptions = {},
): PeriodicScheme {
  requirePositive("the Courant number", courant);
  return {
    name: "upwind vorticity",
    discretise(grid, initial, viscosity) {
      const operators = new CentredOperators(grid, CENTRED_STENCILS[2], viscosity);
      const poisson = grid.poissonSymbol((theta) => secondSymbol(CENTRED_STENCILS[2], theta));
      // A periodic stream function carries no mean flow.
      const drift = initial.velocity.map(mean);
      const state = initial.vorticity.slice();
      const stream = grid.field();
      const velocity: VectorField = [grid.field(), grid.field()];
      const [padded, speed] = grid.paddedPair();
      const fluxes = grid.paddedPair();

      function velocityOf(vorticity: Float64Array): VectorField {
        grid.fft.applySymbol(stream, vorticity, poisson);
        operators.streamVelocity(velocity, stream, drift);
        return velocity;
      }

      const step = sspRk3(grid.cells, (rate, vorticity) => {
        grid.pad(padded, vorticity);
        velocityOf(vorticity).forEach((component, axis) => {
          grid.pad(speed, component);
          faceFluxes(fluxes[axis], grid, padded, speed, axis === 0 ? 1 : grid.stride);
        });
        balance(rate, grid, padded, fluxes, viscosity);
      });

      return {
        state,
        step: (dt) => step(state, 0, dt),
        velocity: () => velocityOf(state),
        vorticity: () => state.slice(),
        stableStep: () => explicitViscousStep(velocityOf(state), grid.h, viscosity, courant),
      };
    },
  };
}
