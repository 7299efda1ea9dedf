import { kou2023 } from "../../references/kou_2023.ts";

export const JUMP = { source: kou2023, tags: ["dg", "dg-jump-penalty"] };

/** τ_s and τ_g. */
export interface Penalties {
  readonly solutionPenalty?: number;
  readonly gradientPenalty?: number;
}

export function penaltyLabel({ solutionPenalty, gradientPenalty }: Penalties): string {
  if (solutionPenalty) return `τ_s = ${solutionPenalty}`;
  return gradientPenalty ? `τ_g = ${gradientPenalty}` : "no penalty";
}

/** No penalty, then each of the two alone. */
export function eachPenalty({ solutionPenalty, gradientPenalty }: Penalties): Penalties[] {
  return [{}, { solutionPenalty }, { gradientPenalty }];
}
