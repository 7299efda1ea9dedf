import type { PeriodicGrid, VectorField } from "./grid.ts";

/** The initial flow at the cell centres. A scheme starts from whichever fields it evolves. */
export interface InitialFields {
  readonly velocity: VectorField;
  readonly vorticity: Float64Array;
}

/** A scheme at work on one flow. */
export interface Discretisation {
  /** The unknowns. The exact flow cannot make their sum of squares grow. */
  readonly state: Float64Array;
  step(dt: number): void;
  /** The velocity at the cell centres, in arrays that the next call may reuse. */
  velocity(): VectorField;
  /** A new array of the vorticity v_x − u_y, by the scheme's own differences. */
  vorticity(): Float64Array;
  /** The step that the scheme's rule allows for the present flow. */
  stableStep(): number;
}

/** A method for incompressible flow on the periodic unit square; see {@link startPeriodicFlow}. */
export interface PeriodicScheme {
  readonly name: string;
  /** For the solver's use: its arguments and result are not part of the public API. */
  discretise(grid: PeriodicGrid, initial: InitialFields, viscosity: number): Discretisation;
}

/** What every periodic scheme takes. */
export interface PeriodicSchemeOptions {
  /** The constant C of the step rule. By default, that of Minion and Brown (1997). */
  readonly courant?: number;
}

export function requireChoice<T>(what: string, value: T, choices: readonly T[]): void {
  if (!choices.includes(value)) {
    throw new RangeError(`${what} must be ${choices.join(" or ")}, but is ${value}`);
  }
}
