// The penalties of Kou, Marino and Ferrer (2023), eqs. 7–14, on every unknown of any equation.
import { dot, mul } from "../numerics/differentiation/scalar.ts";
import { requireFinite } from "../numerics/errors.ts";
import { inRows, minus, type Scalars, scaled } from "../physics/scalar_vectors.ts";
import { gradientStage, inlineStage } from "./stages.ts";
import { type DgTerm, faceTerm } from "./terms.ts";

/** Options of {@link solutionJumpPenalty} and {@link gradientJumpPenalty}. */
export interface JumpPenaltyOptions {
  /** τ times a typical speed. A positive strength dissipates, and a negative one feeds energy. */
  readonly strength: number;
}

/** −strength ∮ (q_in − q_out) φ on interior faces. For advection it adds 2τ to the upwinding λ. */
export function solutionJumpPenalty({ strength }: JumpPenaltyOptions): DgTerm {
  requireFinite("the strength of a jump penalty", [strength]);
  return faceTerm({ interior: (own, other) => scaled(strength, minus(other.state, own.state)) });
}

/**
 * −strength h² ∮ (∂ₙq_in − ∂ₙq_out) ∂ₙφ on interior faces, with each element's own derivative.
 * h is the extent along the normal of the thinner element.
 */
export function gradientJumpPenalty({ strength }: JumpPenaltyOptions): DgTerm {
  requireFinite("the strength of a jump penalty", [strength]);
  const gradient = gradientStage(inlineStage((point) => point.state));
  return faceTerm({
    test: "gradient",
    interior(own, other, normal): Scalars {
      const [width] = own.assembly.constants(own.faces!.widths)(own.turn);
      return inRows(minus(other.read(gradient), own.read(gradient)), normal.length)
        .flatMap((jump) => scaled(mul(strength, width, width, dot(jump, normal)), normal));
    },
  });
}
