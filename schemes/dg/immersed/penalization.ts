// Volume penalization, with the second-order term of Kou et al. (2022).
import type { Field } from "../../numerics/differentiation/field.ts";
import { dot, mul } from "../../numerics/differentiation/scalar.ts";
import { requireNonNegative, requirePositive } from "../../numerics/errors.ts";
import type { Solid } from "../../numerics/geometry/solid.ts";
import { minus, plus, type Scalars, scaled } from "../../physics/scalar_vectors.ts";
import { gasAt } from "../equations/compressible_flow.ts";
import type { DgFunction } from "../fields.ts";
import type { DgQuantity, DgStage } from "../point.ts";
import { divergenceStage, gradientStage, inlineStage } from "../stages.ts";
import { type DgTerm, faceTerm, sourceTerm } from "../terms.ts";

/** Options of {@link volumePenalty} and {@link gasVolumePenalty}. */
export interface VolumePenaltyOptions {
  /** The mask χ is 1 at the nodes in it. */
  readonly solid: Solid;
  /** η, the time in which the solid damps a value by a factor of e. */
  readonly relaxationTime: number;
  /** η_v, the coefficient of the second-order term. 0 by default. */
  readonly diffusivity?: number;
  /** τ, the penalty on jumps in that term's LDG flux. 0.1 by default. */
  readonly jumpPenalty?: number;
}

const zeros = (values: Scalars): Scalars => values.map(() => 0);

/**
 * The LDG Laplacian, with no flux through boundaries. Values come from the lower side of a face and
 * fluxes from the upper. The mask multiplies the result, which is stable only if the flow runs from
 * lower to upper.
 */
function laplacian(quantity: DgQuantity, jumpPenalty: number): DgQuantity {
  const values = inlineStage(quantity);
  const gradient = gradientStage(values, { lowerWeight: 1, boundary: (_, own) => own });
  const divergence = divergenceStage(gradient, {
    lowerWeight: 0,
    boundary: (_, own) => zeros(own),
  });
  const penalty = faceTerm({
    interior: (own, other) => scaled(jumpPenalty, minus(other.read(values), own.read(values))),
  });
  const jumps: DgStage = (assembly) => {
    let sum!: Field;
    assembly.nodes((point) => {
      const start = zeros(quantity(point));
      sum = assembly.workspace.field(assembly.space.nodeCount, start.length);
      point.turn.write(sum, start);
    });
    penalty(assembly, sum);
    return (turn, at) => turn.read(sum, at);
  };
  return (point) => plus(point.read(divergence), point.read(jumps));
}

/** −w/η + η_v ∇²w for a quantity w. */
function restoring(quantity: DgQuantity, options: VolumePenaltyOptions): DgQuantity {
  const { relaxationTime, diffusivity = 0, jumpPenalty = 0.1 } = options;
  requirePositive("the relaxation time", relaxationTime);
  requireNonNegative("the solid's diffusivity", diffusivity);
  requireNonNegative("the jump penalty", jumpPenalty);
  const damping: DgQuantity = (point) => scaled(-1 / relaxationTime, quantity(point));
  if (diffusivity === 0) return damping;
  const diffusion = laplacian(quantity, jumpPenalty);
  return (point) => plus(damping(point), scaled(diffusivity, diffusion(point)));
}

function maskedSource(solid: Solid, source: DgQuantity): DgTerm {
  const mask: DgFunction = (position) => solid.contains(position) ? 1 : 0;
  return (assembly, rate) => {
    const { dimension } = assembly.space;
    if (solid.dimension !== dimension) {
      throw new RangeError(`a ${solid.dimension}D solid cannot lie in a ${dimension}D mesh`);
    }
    sourceTerm((point) => {
      const [inSolid] = point.given(mask);
      if (inSolid === 0) throw new RangeError("the solid holds no node, so nothing is penalized");
      return scaled(inSolid, source(point));
    })(assembly, rate);
  };
}

/** χ(−q/η + η_v ∇²q), which drives every unknown to 0 in the solid (equations 4 and 25). */
export function volumePenalty(options: VolumePenaltyOptions): DgTerm {
  return maskedSource(options.solid, restoring(({ state }) => state, options));
}

/** A body at rest in a gas: χρ(−v/η + η_v ∇²v) on momentum and −χρ|v|²/(2η) on energy (27, 28). */
export function gasVolumePenalty(options: VolumePenaltyOptions): DgTerm {
  const acceleration = restoring((point) => gasAt(point).velocity, options);
  return maskedSource(options.solid, (point) => {
    const { density, velocity } = gasAt(point);
    const work = mul(-0.5 / options.relaxationTime, density, dot(velocity, velocity));
    return [0, ...scaled(density, acceleration(point)), work];
  });
}
