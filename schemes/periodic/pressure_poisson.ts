import { requirePositive } from "../numerics/errors.ts";
import { classicalRk4 } from "../numerics/time/rk4.ts";
import {
  CENTRED_STENCILS,
  centredCurl,
  CentredDifferences,
  secondSymbol,
} from "./centred_differences.ts";
import { FieldMemory } from "./field_memory.ts";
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
      const fields = new FieldMemory(grid);
      const differences = new CentredDifferences(fields, stencils, viscosity, hyperviscosity);
      const poisson = grid.poissonSymbol((theta) => secondSymbol(stencils, theta));
      const state = joinFields(initial.velocity);
      const velocity = grid.components(state);
      const stageVelocity = fields.pair(), [pressure, change] = fields.pair();

      const step = classicalRk4(state.length, (rate, stage) => {
        grid.components(stage).forEach((values, axis) => fields.load(stageVelocity[axis], values));
        differences.gradientTrace(pressure, stageVelocity);
        fields.applySymbol(pressure, poisson);
        grid.components(rate).forEach((values, axis) => {
          differences.transport(change, stageVelocity[axis], stageVelocity);
          differences.addSlope(change, -1, pressure, axis);
          fields.store(values, change);
        });
      });

      return {
        state,
        step: (dt) => step(state, 0, dt),
        velocity: () => velocity,
        vorticity: () => centredCurl(grid, velocity, stencils),
        stableStep: () => explicitViscousStep(velocity, grid.h, viscosity, courant),
      };
    },
  };
}
