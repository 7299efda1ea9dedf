import type { Scalar } from "../numerics/differentiation/graph.ts";
import * as scalar from "../numerics/differentiation/scalar.ts";
import type { GasState } from "./ideal_gas.ts";
import { midway, plus, type Scalars, scaled } from "./scalar_vectors.ts";

const { add, div, dot, less, log, mean, mul, select, square, sub } = scalar;

/** A symmetric, consistent flux between two states, along a direction of any length. */
export type GasTwoPointFlux = (
  left: GasState,
  right: GasState,
  direction: Scalars,
  gamma: number,
) => Scalar[];

/** The flux of the Euler equations along a direction of any length. */
export function eulerFlux(gas: Omit<GasState, "temperature">, direction: Scalars): Scalar[] {
  const mass = mul(gas.density, dot(gas.velocity, direction));
  const momentum = plus(scaled(mass, gas.velocity), scaled(gas.pressure, direction));
  return [mass, ...momentum, mul(mass, gas.enthalpy)];
}

/** The mean of the two fluxes, with which the split form is the standard DGSEM. */
export const standardGasFlux: GasTwoPointFlux = (left, right, direction) =>
  midway(eulerFlux(left, direction), eulerFlux(right, direction));

/** The flux of Pirozzoli (2010), which preserves kinetic energy but not entropy. */
export const pirozzoliFlux: GasTwoPointFlux = (left, right, direction) => {
  // Sums stand for the means of ρ, v, H and p, and their halves are gathered in the direction.
  const velocity = plus(left.velocity, right.velocity);
  const halfMass = mul(add(left.density, right.density), dot(velocity, scaled(1 / 8, direction)));
  const force = scaled(add(left.pressure, right.pressure), scaled(1 / 2, direction));
  return [
    add(halfMass, halfMass),
    ...plus(scaled(halfMass, velocity), force),
    mul(halfMass, add(left.enthalpy, right.enthalpy)),
  ];
};

/** (a − b)/(ln a − ln b), by the series of Ismail and Roe (2009) where that would cancel. */
export function logarithmicMean(a: Scalar, b: Scalar): Scalar {
  const [sum, difference] = [add(a, b), sub(a, b)];
  const u = square(div(difference, sum));
  const series = [9, 7, 5, 3, 1].reduce<Scalar>((tail, k) => add(2 / k, mul(u, tail)), 0);
  // The first term left out, u⁵/11, is then below round-off.
  const close = less(u, 1e-3);
  return div(select(close, sum, difference), select(close, series, sub(log(a), log(b))));
}

/** The flux of Chandrashekar (2013), which conserves entropy and preserves kinetic energy. */
export const chandrashekarFlux: GasTwoPointFlux = (left, right, direction, gamma) => {
  const [betaLeft, betaRight] = [left, right].map((gas) => div(0.5, gas.temperature));
  const velocity = midway(left.velocity, right.velocity);
  const mass = mul(logarithmicMean(left.density, right.density), dot(velocity, direction));
  const pressure = div(mean(left.density, right.density), add(betaLeft, betaRight));
  const momentum = plus(scaled(mass, velocity), scaled(pressure, direction));
  const internal = div(0.5 / (gamma - 1), logarithmicMean(betaLeft, betaRight));
  const speedSquared = mean(dot(left.velocity, left.velocity), dot(right.velocity, right.velocity));
  const energy = add(mul(mass, sub(internal, mul(0.5, speedSquared))), dot(velocity, momentum));
  return [mass, ...momentum, energy];
};
