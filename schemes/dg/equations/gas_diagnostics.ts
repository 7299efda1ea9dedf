import { add, div, dot, log, mul, square, sub } from "../../numerics/differentiation/scalar.ts";
import { inRows, minus, normalPart, scaled } from "../../physics/scalar_vectors.ts";
import { dgIntegrals } from "../fields.ts";
import { type DgMirrorOptions, requireMirrors } from "../mirrors.ts";
import type { DgOperator } from "../operator.ts";
import { gradientStage, inlineStage, inputStage } from "../stages.ts";
import { type CompressibleFlowEquation, gasAt } from "./compressible_flow.ts";

/** Means over the mesh at one instant. Equation numbers are those of Manzanero et al. (2020). */
export interface GasMeans {
  readonly time: number;
  readonly mass: number;
  readonly totalEnergy: number;
  /** K = ⟨ρ|v|²⟩/2. */
  readonly kineticEnergy: number;
  /** ε = −dK/dt (43). */
  readonly dissipation: number;
  /** ζ = ⟨|∇×v|²⟩/2 (44). */
  readonly enstrophy: number;
  /** ε/(2ζ) (45): the viscosity that would dissipate as much. It means nothing where ζ is 0. */
  readonly effectiveViscosity: number;
  /** ⟨p ∇·v⟩. */
  readonly pressureWork: number;
  /** The rate of the mathematical entropy −ρ(ln p − γ ln ρ)/(γ − 1), which must not grow. */
  readonly entropyRate: number;
}

/**
 * Compiles the means of a compressible flow. Rates come from the right-hand side, not from
 * differences in time. Gradients are BR1's, with the inner value on boundaries other than `mirrors`.
 */
export function gasDiagnostics(
  operator: DgOperator,
  { mirrors = [] }: DgMirrorOptions = {},
): (state: Float64Array, time?: number) => GasMeans {
  const { space, residual } = operator;
  const { gamma }: Partial<CompressibleFlowEquation> = operator.equation;
  if (gamma === undefined) throw new RangeError("these diagnostics need a compressible flow");
  requireMirrors(space, mirrors);
  const velocityGradient = gradientStage(inlineStage((point) => gasAt(point).velocity), {
    boundary: ({ group, normal }, own) =>
      mirrors.includes(group.tag!) ? minus(own, normalPart(own, normal)) : own,
  });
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
    const gradient = inRows(point.read(velocityGradient), space.dimension);
    const curlSquares = gradient.flatMap((row, i) =>
      row.slice(0, i).map((entry, j) => square(sub(entry, gradient[j][i])))
    );
    return [
      1,
      density,
      point.state.at(-1)!,
      mul(density, kinetic),
      dot([kinetic, ...scaled(-1, velocity), 0], point.read(rateStage)),
      mul(0.5, add(...curlSquares)),
      mul(pressure, add(...gradient.map((row, i) => row[i]))),
      dot(entropyVariables, point.read(rateStage)),
    ];
  });
  return (state, time = 0) => {
    residual.evaluate(rate, state, time);
    const [volume, ...totals] = dgIntegrals(space, integrands(state, time));
    const [mass, totalEnergy, kineticEnergy, dissipation, enstrophy, pressureWork, entropyRate] =
      totals.map((total) => total / volume);
    const energies = { totalEnergy, kineticEnergy, dissipation, pressureWork };
    const effectiveViscosity = dissipation / (2 * enstrophy);
    return { time, mass, ...energies, enstrophy, effectiveViscosity, entropyRate };
  };
}
