import { requireInteger, requireLength } from "../errors.ts";
import type { RightHandSide, Stepper } from "./stepper.ts";

/** A method in Williamson's 2N form: stage s does q ← a q + Δt f(y, t + c Δt), then y ← y + b q. */
type Stages = readonly { a: number; b: number; c: number }[];

const WILLIAMSON: Stages = [
  { a: 0, b: 1 / 3, c: 0 },
  { a: -5 / 9, b: 15 / 16, c: 1 / 3 },
  { a: -153 / 128, b: 8 / 15, c: 3 / 4 },
];

const CARPENTER_KENNEDY: Stages = [
  { a: 0, b: 1432997174477 / 9575080441755, c: 0 },
  {
    a: -567301805773 / 1357537059087,
    b: 5161836677717 / 13612068292357,
    c: 1432997174477 / 9575080441755,
  },
  {
    a: -2404267990393 / 2016746695238,
    b: 1720146321549 / 2090206949498,
    c: 2526269341429 / 6820363962896,
  },
  {
    a: -3550918686646 / 2091501179385,
    b: 3134564353537 / 4481467310338,
    c: 2006345519317 / 3224310063776,
  },
  {
    a: -1275806237668 / 842570457699,
    b: 2277821191437 / 14882151754819,
    c: 2802321613138 / 2924317926251,
  },
];

/** The three-stage, third-order low-storage Runge–Kutta method of Williamson (1980). */
export function williamsonRk3(size: number, rightHandSide: RightHandSide): Stepper {
  return lowStorageStepper(WILLIAMSON, size, rightHandSide);
}

/** The five-stage, fourth-order low-storage Runge–Kutta method of Carpenter and Kennedy (1994). */
export function carpenterKennedyRk4(size: number, rightHandSide: RightHandSide): Stepper {
  return lowStorageStepper(CARPENTER_KENNEDY, size, rightHandSide);
}

function lowStorageStepper(stages: Stages, size: number, rightHandSide: RightHandSide): Stepper {
  requireInteger("the size of the state", size, 1);
  const rate = new Float64Array(size);
  const register = new Float64Array(size);
  return (state, time, dt) => {
    requireLength("the state", state, size);
    // a = 0 alone would keep a NaN left by an earlier step that diverged.
    register.fill(0);
    for (const { a, b, c } of stages) {
      rightHandSide(rate, state, time + c * dt);
      updateRegisters(state, register, rate, a, b, dt);
    }
  };
}

function updateRegisters(
  state: Float64Array,
  register: Float64Array,
  rate: Float64Array,
  a: number,
  b: number,
  dt: number,
): void {
  for (let i = 0; i < state.length; i++) {
    const increment = a * register[i] + dt * rate[i];
    register[i] = increment;
    state[i] += b * increment;
  }
}
