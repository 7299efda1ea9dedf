import { requirePositive } from "../numerics/errors.ts";
import { classicalRk4 } from "../numerics/time/rk4.ts";
import { CENTRED_STENCILS, CentredOperators } from "./centred_operators.ts";
import { mean, type VectorField } from "./grid.ts";
import type { PeriodicScheme, PeriodicSchemeOptions } from "./scheme.ts";
import { explicitViscousStep } from "./step_rules.ts";

/**
 * Fourth-order centred differences for the vorticity, with the stream function from the exact
 * inverse Laplacian, and RK4: Minion and Brown (1997), section 3.5. Advection is u ω_x + v ω_y,
 * the form that gives the paper's tables, although its equation 6 is in flux form.
 */
export function centredVorticityScheme(
  { courant = 1.8 }: PeriodicSchemeOptions = {},
): PeriodicScheme {
  requirePositive("the Courant number", courant);
  return {
    name: "centred vorticity",
    discretise(grid, initial, viscosity) {
      const operators = new CentredOperators(grid, CENTRED_STENCILS[4], viscosity);
      const poisson = grid.poissonSymbol((theta) => theta * theta);
      // A periodic stream function carries no mean flow.
      const drift = initial.velocity.map(mean);
      const state = initial.vorticity.slice();
      const stream = grid.field();
      const cellVelocity: VectorField = [grid.field(), grid.field()];

      const step = classicalRk4(grid.cells, (rate, vorticity) => {
        grid.fft.applySymbol(stream, vorticity, poisson);
        operators.vorticityRate(rate, vorticity, stream, drift);
      });

      function velocity(): VectorField {
        grid.fft.applySymbol(stream, state, poisson);
        operators.streamVelocity(cellVelocity, stream, drift);
        return cellVelocity;
      }

      return {
        state,
        step: (dt) => step(state, 0, dt),
        velocity,
        vorticity: () => state.slice(),
        stableStep: () => explicitViscousStep(velocity(), grid.h, viscosity, courant),
      };
    },
  };
}
