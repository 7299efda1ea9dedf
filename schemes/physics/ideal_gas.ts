import type { Scalar } from "../numerics/differentiation/graph.ts";
import { add, div, dot, mul, sub } from "../numerics/differentiation/scalar.ts";
import { type Scalars, scaled } from "./scalar_vectors.ts";

/** The primitive variables of a gas. */
export interface GasPrimitives<Value extends Scalar = Scalar> {
  readonly density: Value;
  readonly velocity: readonly Value[];
  readonly pressure: Value;
}

/** All that the fluxes need of an ideal gas at one point. */
export interface GasState extends GasPrimitives {
  /** The total enthalpy per unit mass, (ρE + p)/ρ. */
  readonly enthalpy: Scalar;
  /** p/ρ: the temperature in units where the gas constant is 1. */
  readonly temperature: Scalar;
}

/** The gas whose conserved variables are (ρ, ρv, ρE). */
export function gasState(conserved: Scalars, gamma: number): GasState {
  const [density, momentum, energy] = [conserved[0], conserved.slice(1, -1), conserved.at(-1)!];
  const volume = div(1, density);
  const velocity = scaled(volume, momentum);
  const pressure = mul(gamma - 1, sub(energy, mul(0.5, dot(velocity, momentum))));
  const enthalpy = mul(add(energy, pressure), volume);
  return { density, velocity, pressure, enthalpy, temperature: mul(pressure, volume) };
}

/** (ρ, ρv, ρE) of an ideal gas. Plain numbers give plain numbers. */
export function conservedGasState(gas: GasPrimitives<number>, gamma: number): number[];
export function conservedGasState(gas: GasPrimitives, gamma: number): Scalar[];
export function conservedGasState(gas: GasPrimitives, gamma: number): Scalar[] {
  const momentum = scaled(gas.density, gas.velocity);
  const energy = add(div(gas.pressure, gamma - 1), mul(0.5, dot(momentum, gas.velocity)));
  return [gas.density, ...momentum, energy];
}
