// The choices that the 1D analysis and Burgers turbulence share.
import type { DgNodes } from "./basis.ts";
import { gradientJumpPenalty, solutionJumpPenalty } from "./jump_penalties.ts";
import { type ScalarSvvOptions, scalarSvvTerm } from "./scalar_svv.ts";
import type { DgTerm } from "./terms.ts";
import type { DgViscousScheme } from "./viscous_schemes.ts";

/** DG for a scalar in 1D, where a typical speed is 1. */
export interface DgScalarScheme {
  readonly degree: number;
  /** `gauss` by default, which for a linear equation is modal DG with exact integrals. */
  readonly nodes?: DgNodes;
  /** λ: 1, the default, is the upwind flux and 0 the central one. */
  readonly upwinding?: number;
  /** τ_s, 0 by default. */
  readonly solutionPenalty?: number;
  /** τ_g, 0 by default. A negative one cancels some of the upwind damping. */
  readonly gradientPenalty?: number;
  /** 0 by default. */
  readonly diffusivity?: number;
  /** For `diffusivity`: `bassiRebay()` by default. */
  readonly viscousScheme?: DgViscousScheme;
  readonly svv?: ScalarSvvOptions;
}

export function stabilisingTerms(scheme: DgScalarScheme): DgTerm[] {
  const { solutionPenalty = 0, gradientPenalty = 0, svv } = scheme;
  return [
    ...solutionPenalty === 0 ? [] : [solutionJumpPenalty({ strength: solutionPenalty })],
    ...gradientPenalty === 0 ? [] : [gradientJumpPenalty({ strength: gradientPenalty })],
    ...svv ? [scalarSvvTerm(svv)] : [],
  ];
}
