// Running a case, up to the point where goldens are needed.
import type { Case, Finding, Warning } from "./case.ts";
import type { Check } from "./checks/check.ts";
import type { Golden } from "./checks/golden.ts";
import type { Figure } from "./figures.ts";
import { InputError, messageOf } from "./input_error.ts";
import type { Params } from "./results.ts";

/** What a case measured. It passes through JSON unchanged. */
export interface Measured {
  readonly checks: Check[];
  readonly goldens: Golden[];
  readonly figures: Figure[];
  readonly warnings: string[];
}

/** Why a case, or the file that declares it, gave nothing. */
export interface Breakdown {
  readonly error: string;
  readonly log?: string;
}

/** A failure of the program under test, with the end of that program's log. */
export class SolverError extends Error {
  override name = "SolverError";

  constructor(message: string, readonly log: string) {
    super(message);
  }
}

export function breakdownOf(error: unknown): Breakdown {
  if (error instanceof SolverError) return { error: error.message, log: error.log };
  if (error instanceof InputError || !(error instanceof Error)) return { error: messageOf(error) };
  const frames = error.stack?.split("\n").filter((line) => /^\s+at /.test(line));
  return { error: `${error.name}: ${error.message}`, log: frames?.join("\n") };
}

/** Sorts findings by kind. Anything else is an error: a stray promise may hold a failing check. */
export function sortFindings(findings: readonly Finding[]): Measured {
  if (!Array.isArray(findings)) throw new TypeError("run must return an array of checks");
  const measured: Measured = { checks: [], goldens: [], figures: [], warnings: [] };
  for (const finding of (findings as unknown[]).flat(Infinity)) {
    const has = (key: string): boolean => typeof finding === "object" && key in (finding ?? {});
    if (has("result") && has("explored")) measured.checks.push(finding as Check);
    else if (has("golden") && has("options")) measured.goldens.push(finding as Golden);
    else if (has("figure")) measured.figures.push(finding as Figure);
    else if (has("warning")) measured.warnings.push(String((finding as Warning).warning));
    else throw new TypeError(`run returned ${finding}, which is no check, golden or figure`);
  }
  const names = new Set<string>();
  const { checks, goldens } = measured;
  for (const name of [...checks.map((c) => c.result.name), ...goldens.map((g) => g.golden)]) {
    if (names.has(name)) throw new TypeError(`two checks or goldens are named "${name}"`);
    names.add(name);
  }
  return measured;
}

export async function measure(theCase: Case, params: Params): Promise<Measured | Breakdown> {
  try {
    return sortFindings(await theCase.run(structuredClone(params)));
  } catch (error) {
    return breakdownOf(error);
  }
}
