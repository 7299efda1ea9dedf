// The jump penalties of Kou, Marino and Ferrer on the momentum q of a compressible flow. They leave
// the total energy alone, so the kinetic energy that they remove becomes heat.
import { dot, mul, square } from "../../numerics/differentiation/scalar.ts";
import { requireNonNegative } from "../../numerics/errors.ts";
import { inRows, minus, normalPart, type Scalars, scaled } from "../../physics/scalar_vectors.ts";
import { type DgMirrorOptions, requireMirrors } from "../mirrors.ts";
import type { DgPoint } from "../point.ts";
import { gradientStage, inlineStage } from "../stages.ts";
import { type DgTerm, faceTerm } from "../terms.ts";

/** Options of both penalties. Boundaries other than `mirrors` are not penalised. */
export interface MomentumPenaltyOptions extends DgMirrorOptions {
  /** σ, a speed: the paper's τ/Re. */
  readonly strength: number;
}

/** One kind of jump, and what it adds to the equations. */
interface Penalty {
  readonly test: "value" | "gradient";
  /** The vector whose jump is penalised. */
  trace(point: DgPoint, normal: Scalars): Scalars;
  /** The part of that vector whose sign a mirror reverses. */
  oddPart(trace: Scalars, normal: Scalars): Scalars;
  /** The integrand of every equation, given −σ times the jump. */
  integrand(force: Scalars, inside: DgPoint, normal: Scalars): Scalars;
}

function penaltyTerm(
  { strength, mirrors = [] }: MomentumPenaltyOptions,
  { test, trace, oddPart, integrand }: Penalty,
): DgTerm {
  requireNonNegative("the strength of a momentum penalty", strength);
  const term = faceTerm({
    test,
    interior(inside, outside, normal): Scalars {
      const jump = minus(trace(inside, normal), trace(outside, normal));
      return integrand(scaled(-strength, jump), inside, normal);
    },
    boundary(inside, normal, tag): Scalars {
      const jump = scaled(mirrors.includes(tag) ? 2 : 0, oddPart(trace(inside, normal), normal));
      return integrand(scaled(-strength, jump), inside, normal);
    },
  });
  return (assembly, rate) => {
    if (rate.components !== assembly.space.dimension + 2) {
      throw new RangeError("a momentum penalty needs the unknowns (ρ, ρv, ρE) of a gas");
    }
    requireMirrors(assembly.space, mirrors);
    term(assembly, rate);
  };
}

function momentumAt({ state }: DgPoint): Scalars {
  return state.slice(1, -1);
}

const momentumGradient = gradientStage(inlineStage(momentumAt));

/** −σ ∮ (q_in − q_out) φ: eq. 23 of Kou, Marino and Ferrer, with the sign that dissipates. */
export function momentumJumpPenalty(options: MomentumPenaltyOptions): DgTerm {
  return penaltyTerm(options, {
    test: "value",
    trace: momentumAt,
    oddPart: normalPart,
    integrand: (force) => [0, ...force, 0],
  });
}

/**
 * −σ h² ∮ (∂_n q_in − ∂_n q_out) ∂_n φ: eq. 25 of Kou, Marino and Ferrer. Derivatives are each
 * element's own, and h is the extent along the normal of the thinner element.
 */
export function momentumGradientJumpPenalty(options: MomentumPenaltyOptions): DgTerm {
  return penaltyTerm(options, {
    test: "gradient",
    trace: (point, normal) =>
      inRows(point.read(momentumGradient), normal.length).map((row) => dot(row, normal)),
    oddPart: (slope, normal) => minus(slope, normalPart(slope, normal)),
    integrand(force, { assembly, faces, turn }, normal): Scalars {
      const [width] = assembly.constants(faces!.widths)(turn);
      return [0, ...force, 0].flatMap((entry) => scaled(mul(square(width), entry), normal));
    },
  });
}
