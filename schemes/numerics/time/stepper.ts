/** The right-hand side of dy/dt = f(y, t). It overwrites all of `rate` and leaves `state` alone. */
export type RightHandSide = (rate: Float64Array, state: Float64Array, time: number) => void;

/** Advances `state` in place from `time` to `time + dt`, allocating nothing. */
export type Stepper = (state: Float64Array, time: number, dt: number) => void;

/** An explicit method: builds the stepper, and its work arrays, for states of `size` entries. */
export type TimeScheme = (size: number, rightHandSide: RightHandSide) => Stepper;
