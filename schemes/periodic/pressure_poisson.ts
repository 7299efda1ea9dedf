import { requirePositive } from "../numerics/errors.ts";
import { classicalRk4 } from "../numerics/time/rk4.ts";
import { CENTRED_STENCILS, CentredOperators, secondSymbol } from "./centred_operators.ts";
import { differenceCurl } from "./curl.ts";
import { first2, first4 } from "./differences.ts";
import { joinFields } from "./grid.ts";
import { type PeriodicScheme, type PeriodicSchemeOptions, requireChoice } from "./scheme.ts";
import { explicitViscousStep } from "./step_rules.ts";

/** Options of {@link pressurePoissonScheme}. */
export interface PressurePoissonOptions extends PeriodicSchemeOptions {
  /** The order of every difference, 4 by default. */
  readonly order?: 2 | 4;
  /** Adds −0.15 h⁴ (U_xxxx + U_yyyy), which damps the shortest waves of an under-resolved flow. */
  readonly hyperviscous?: boolean;
}

const HYPERVISCOSITY = 0.15;

/**
 * Centred differences for the velocity, with a Poisson equation for the pressure in place of the
 * divergence constraint, and RK4: Minion and Brown (1997), equations 1 and 3 and section 3.3.
 */
export function pressurePoissonScheme(
  { order = 4, hyperviscous = false, courant = 1.8 }: PressurePoissonOptions = {},
): PeriodicScheme {
  requireChoice("the order", order, [2, 4]);
  requirePositive("the Courant number", courant);
  const stencils = CENTRED_STENCILS[order];
  const hyperviscosity = hyperviscous ? HYPERVISCOSITY : 0;
  const variant = (hyperviscous ? "hyperviscous " : "") + (order === 2 ? "second-order " : "");
  return {
    name: `${variant}pressure–Poisson`,
    discretise(grid, initial, viscosity) {
      const operators = new CentredOperators(grid, stencils, viscosity, hyperviscosity);
      const poisson = grid.poissonSymbol((theta) => secondSymbol(stencils, theta));
      const state = joinFields(initial.velocity);
      const velocity = grid.components(state);
      const pressure = grid.field();

      const step = classicalRk4(state.length, (rate, stage) => {
        const stageVelocity = grid.components(stage);
        operators.pressureSource(pressure, stageVelocity);
        grid.fft.applySymbol(pressure, pressure, poisson);
        operators.momentumRate(grid.components(rate), stageVelocity, pressure);
      });

      return {
        state,
        step: (dt) => step(state, 0, dt),
        velocity: () => velocity,
        vorticity: () => differenceCurl(grid, velocity, order === 4 ? first4 : first2),
        stableStep: () => explicitViscousStep(velocity, grid.h, viscosity, courant),
      };
    },
  };
}
