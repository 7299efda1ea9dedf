import { gasAt } from "../../../schemes/dg/equations/compressible_flow.ts";
import { dgIntegrals } from "../../../schemes/dg/fields.ts";
import type { DgOperator } from "../../../schemes/dg/operator.ts";
import type { DgPoint } from "../../../schemes/dg/point.ts";
import { gradientStage, inlineStage, inputStage } from "../../../schemes/dg/stages.ts";
import * as scalar from "../../../schemes/numerics/differentiation/scalar.ts";
import {
  inRows,
  minus,
  normalPart,
  type Scalars,
  scaled,
} from "../../../schemes/physics/scalar_vectors.ts";

const { add, div, dot, log, mul, sub } = scalar;

/** Box means at one instant. Rates come from the right-hand side, not from differences in time. */
export interface VortexSample {
  readonly time: number;
  readonly mass: number;
  readonly totalEnergy: number;
  /** K = ⟨ρ|v|²⟩/2. */
  readonly kineticEnergy: number;
  /** ε = −dK/dt. */
  readonly dissipation: number;
  /** ζ = ⟨|∇×v|²⟩/2, from BR1 gradients. */
  readonly enstrophy: number;
  /** ⟨p ∇·v⟩, from BR1 gradients. */
  readonly pressureWork: number;
  /** The rate of the mathematical entropy −ρ(ln p − γ ln ρ)/(γ − 1), which must not grow. */
  readonly entropyRate: number;
}

/** The BR1 gradient of the velocity, in a box that is periodic or lies between mirrors. */
export const velocityGradient = gradientStage(inlineStage((point) => gasAt(point).velocity), {
  boundary: ({ normal }, own) => minus(own, normalPart(own, normal)),
});

export function vorticityAt(point: DgPoint): Scalars {
  const [u, v, w] = inRows(point.read(velocityGradient), 3);
  return [sub(w[1], v[2]), sub(u[2], w[0]), sub(v[0], u[1])];
}

export function vortexDiagnostics(
  operator: DgOperator,
  gamma: number,
): (state: Float64Array, time: number) => VortexSample {
  const { space, residual } = operator;
  const rate = new Float64Array(residual.size);
  const rateStage = inputStage(rate);
  const integrands = operator.probe((point) => {
    const { density, velocity, pressure, temperature } = gasAt(point);
    const kinetic = mul(0.5, dot(velocity, velocity));
    const entropy = sub(log(pressure), mul(gamma, log(density)));
    const entropyVariables = [
      sub(div(sub(gamma, entropy), gamma - 1), div(kinetic, temperature)),
      ...scaled(div(1, temperature), [...velocity, -1]),
    ];
    const [u, v, w] = inRows(point.read(velocityGradient), 3);
    return [
      1,
      density,
      point.state[4],
      mul(density, kinetic),
      dot([kinetic, ...scaled(-1, velocity), 0], point.read(rateStage)),
      mul(0.5, dot(vorticityAt(point), vorticityAt(point))),
      mul(pressure, add(u[0], v[1], w[2])),
      dot(entropyVariables, point.read(rateStage)),
    ];
  });
  return (state, time) => {
    residual.evaluate(rate, state, time);
    const [volume, ...totals] = dgIntegrals(space, integrands(state, time));
    const [mass, totalEnergy, kineticEnergy, dissipation, enstrophy, pressureWork, entropyRate] =
      totals.map((total) => total / volume);
    const energies = { totalEnergy, kineticEnergy, dissipation, pressureWork };
    return { time, mass, ...energies, enstrophy, entropyRate };
  };
}
