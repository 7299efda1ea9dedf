import type { Scalar } from "../numerics/differentiation/graph.ts";
import * as scalar from "../numerics/differentiation/scalar.ts";
import { conservedGasState, type GasState } from "./ideal_gas.ts";
import { combination, minus, plus, type Scalars, scaled } from "./scalar_vectors.ts";

const { abs, add, div, dot, max, min, mul, sqrt, sub } = scalar;

/** |A| (q_right − q_left) across a unit normal. A face flux subtracts λ/2 times this. */
export type GasDissipation = (
  left: GasState,
  right: GasState,
  normal: Scalars,
  gamma: number,
) => Scalar[];

/** Σ |speed| strength eigenvector, with the jump of the velocity multiplied by `z`. */
function roeWaves(
  z: Scalar,
  ...[left, right, normal, gamma]: Parameters<GasDissipation>
): Scalar[] {
  const ratio = sqrt(div(right.density, left.density));
  const leftWeight = div(1, add(1, ratio));
  const weights = [leftWeight, mul(ratio, leftWeight)];
  const density = mul(ratio, left.density);
  const velocity = combination(weights, [left.velocity, right.velocity]);
  const enthalpy = dot(weights, [left.enthalpy, right.enthalpy]);
  const kinetic = mul(0.5, dot(velocity, velocity));
  const soundSquared = mul(gamma - 1, sub(enthalpy, kinetic));
  const [sound, slowness] = [sqrt(soundSquared), div(1, soundSquared)];
  const speed = dot(velocity, normal);

  const velocityJump = scaled(z, minus(right.velocity, left.velocity));
  const normalJump = dot(velocityJump, normal);
  const byPressure = mul(sub(right.pressure, left.pressure), slowness);
  const byVelocity = mul(density, sound, normalJump, slowness);
  const forward = mul(0.5, abs(add(speed, sound)), add(byPressure, byVelocity));
  const backward = mul(0.5, abs(sub(speed, sound)), sub(byPressure, byVelocity));
  const entropic = mul(abs(speed), sub(sub(right.density, left.density), byPressure));
  const shear = scaled(mul(abs(speed), density), minus(velocityJump, scaled(normalJump, normal)));

  const [acoustic, push] = [add(forward, backward), mul(sound, sub(forward, backward))];
  const mass = add(acoustic, entropic);
  return [
    mass,
    ...plus(scaled(mass, velocity), scaled(push, normal), shear),
    add(mul(acoustic, enthalpy), mul(push, speed), mul(entropic, kinetic), dot(velocity, shear)),
  ];
}

/** The dissipation of Roe (1981), with no entropy fix. */
export const roeDissipation: GasDissipation = (...face) => roeWaves(1, ...face);

/** L²Roe (Oßwald et al. 2016): the whole jump of v is scaled by the larger |v|/c, up to 1. */
export const lowDissipationRoe: GasDissipation = (left, right, normal, gamma) => {
  const [first, second] = [left, right].map(({ velocity, temperature }) =>
    div(dot(velocity, velocity), mul(gamma, temperature))
  );
  return roeWaves(min(1, sqrt(max(first, second))), left, right, normal, gamma);
};

/** Local Lax–Friedrichs: every wave is damped at the largest speed, |v·n| + c. */
export const laxFriedrichsDissipation: GasDissipation = (left, right, normal, gamma) => {
  const [first, second] = [left, right].map(({ velocity, temperature }) =>
    add(abs(dot(velocity, normal)), sqrt(mul(gamma, temperature)))
  );
  const jump = minus(conservedGasState(right, gamma), conservedGasState(left, gamma));
  return scaled(max(first, second), jump);
};
