// What a change did to the results, and to the gate itself.
import type { BaseComparison, GateEdit, Movement } from "./base_comparison.ts";
import { parameterChanges } from "./job.ts";
import { contrastText, numberText } from "./number_text.ts";
import {
  type CaseResult,
  type CheckResult,
  hasFailed,
  type Reading,
  reading,
  type Results,
} from "./results.ts";
import { ROUND_OFF } from "./study.ts";

/** An error must move by more than this fraction, and an order by this amount, to be listed. */
const ERROR_NOISE = 1e-3;
const ORDER_NOISE = 0.01;
const MOST_VALUES_SHOWN = 4;

function rowOf(readings: CheckResult["observed"]): readonly Reading[] {
  return readings === null ? [] : [readings].flat();
}

function entryName({ labels, observed }: CheckResult, i: number): string | undefined {
  return labels?.[i] ?? (rowOf(observed).length > 1 ? `entry ${i}` : undefined);
}

/** The errors that a check measures, by name: a study's, or a value's distance from its reference. */
function errorsOf(check: CheckResult): Map<string, number> {
  const { study, kind } = check;
  if (study) {
    const nameOf = (level: Reading): string => `error at ${study.variable} = ${numberText(level)}`;
    return new Map(
      study.levels.map((level, i) => [nameOf(level), Math.abs(Number(study.errors[i]))]),
    );
  }
  const [observed, expected] = [rowOf(check.observed), rowOf(check.expected)];
  const named = (what: string, i: number): string =>
    [what, entryName(check, i)].filter(Boolean).join(", ");
  if (kind === "bound" && expected.length === 1 && check.tolerance.startsWith("at most")) {
    return new Map(observed.map((value, i) => [named("bounded value", i), Number(value)]));
  }
  if (kind !== "value") return new Map();
  return new Map(observed.map((value, i) => {
    const reference = Number(expected[i] ?? expected[0]);
    const distance = Math.abs(Number(value) - reference);
    const isRoundOff = distance <= ROUND_OFF * Math.abs(reference);
    return [named("distance from the expected value", i), isRoundOff ? 0 : distance];
  }));
}

/** How much a number moved, on a scale where growing and shrinking count alike. */
function magnitude({ before, after }: Movement): number {
  const size = Math.abs(Math.log(Math.abs(Number(after) / Number(before))));
  return Number.isNaN(size) ? Infinity : size;
}

function largestFirst(movements: Movement[]): Movement[] {
  return movements.sort((a, b) => magnitude(b) - magnitude(a) || 0);
}

function hasGrown({ before, after }: Movement): boolean {
  return !(Number(after) < Number(before)) && before !== "NaN";
}

/** The errors of a check that grew most and shrank most, if any did. */
function errorMovements(id: string, base: CheckResult, check: CheckResult): Movement[] {
  const earlier = errorsOf(base);
  const moved = largestFirst([...errorsOf(check)].flatMap(([quantity, after]) => {
    const before = earlier.get(quantity);
    if (before === undefined || Object.is(before, after)) return [];
    if (Math.abs(after - before) <= Math.max(ROUND_OFF, ERROR_NOISE * Math.abs(before))) return [];
    return [{ id, check: check.name, quantity, before: reading(before), after: reading(after) }];
  }));
  return [moved.find(hasGrown), moved.find((m) => !hasGrown(m))].filter((m) => m !== undefined);
}

function orderMovements(id: string, base: CheckResult, check: CheckResult): Movement[] {
  const [before, after] = [base, check].map(({ study }) => study?.orders.at(-1));
  if (before === undefined || after === undefined || before === after) return [];
  if (Math.abs(Number(after) - Number(before)) <= ORDER_NOISE) return [];
  const quantity = `${check.kind === "exponential" ? "rate" : "order"} of the finest pair`;
  return [{ id, check: check.name, quantity, before, after }];
}

/** The entries in which two rows of expected values differ, or undefined when none does. */
function expectedEdit(
  base: CheckResult,
  check: CheckResult,
): Pick<GateEdit, "before" | "after"> | undefined {
  const [old, now] = [rowOf(base.expected), rowOf(check.expected)];
  // An expected value that a formula computes may differ by round-off between two machines.
  const noise = check.kind === "golden" ? 0 : ROUND_OFF;
  const differing = Array.from({ length: Math.max(old.length, now.length) }, (_, i) => i).filter((
    i,
  ) =>
    old[i] !== now[i] &&
    !(Math.abs(Number(now[i]) - Number(old[i])) <= noise * Math.abs(Number(old[i])))
  );
  if (differing.length === 0) return undefined;
  const more = differing.length - MOST_VALUES_SHOWN;
  const text = (row: readonly Reading[], side: 0 | 1): string =>
    differing.slice(0, MOST_VALUES_SHOWN).map((i) => {
      const value = i in row ? contrastText(old[i] ?? 0, now[i] ?? 0)[side] : "none";
      return [entryName(check, i), value].filter(Boolean).join(": ");
    }).join("; ") + (more > 0 ? `; and ${more} more` : "");
  return { before: text(old, 0), after: text(now, 1) };
}

function gateEdits(base: CaseResult, result: CaseResult): GateEdit[] {
  const { id } = result;
  const edits: GateEdit[] = parameterChanges(base.params, result.params).map((
    { name, before, after },
  ) => (
    { id, what: "parameters", before: `${name} = ${before}`, after: `${name} = ${after}` }
  ));
  // A case that broke down has no checks, and that is no edit.
  if (result.status === "error" || (result.status === "skipped" && !result.checks.length)) {
    return edits;
  }
  for (const old of base.checks) {
    const check = result.checks.find(({ name }) => name === old.name);
    const place = { id, check: old.name };
    if (!check || (check.status === "skipped" && old.status !== "skipped")) {
      const after = check ? "not applicable" : "none";
      edits.push({ ...place, what: "check removed", before: old.tolerance, after });
      continue;
    }
    for (const what of ["tolerance", "evidence"] as const) {
      if (old[what] !== check[what]) {
        edits.push({ ...place, what, before: old[what], after: check[what] });
      }
    }
    const values = expectedEdit(old, check);
    // A bound's limit and a study's order are part of the tolerance's text already.
    if (values && check.kind === "golden") edits.push({ ...place, what: "golden", ...values });
    if (values && check.kind === "value") edits.push({ ...place, what: "expected", ...values });
  }
  return edits;
}

export function compareWithBase(results: Results, base: Results): BaseComparison {
  const earlier = new Map(base.cases.map((result) => [result.id, result]));
  const existed = new Set([...earlier.keys(), ...base.unselected ?? []]);
  const exists = new Set([...results.cases.map(({ id }) => id), ...results.unselected ?? []]);
  const pairs = results.cases.flatMap((result) => {
    const old = earlier.get(result.id);
    return old ? [{ old, result }] : [];
  });
  const movements = (find: typeof errorMovements): Movement[] =>
    largestFirst(pairs.flatMap(({ old, result }) =>
      result.checks.flatMap((check) => {
        const oldCheck = old.checks.find(({ name }) => name === check.name);
        return oldCheck ? find(result.id, oldCheck, check) : [];
      })
    ));
  const [errors, orders] = [movements(errorMovements), movements(orderMovements)];
  const edits = pairs.flatMap(({ old, result }) => gateEdits(old, result));
  const failedBefore = (id: string): boolean => earlier.has(id) && hasFailed(earlier.get(id)!);
  const idsOf = (wanted: (result: CaseResult) => boolean): string[] =>
    results.cases.filter(wanted).map(({ id }) => id);
  const newlyFailing = idsOf((result) => hasFailed(result) && !failedBefore(result.id));
  const fixed = idsOf(({ id, status }) => status === "pass" && failedBefore(id));
  const differing = new Set([
    ...newlyFailing,
    ...fixed,
    ...[...errors, ...orders, ...edits].map(({ id }) => id),
  ]);
  return {
    newlyFailing,
    fixed,
    added: idsOf(({ id }) => !existed.has(id)),
    removed: [...existed].filter((id) => !exists.has(id)).sort(),
    uncompared: idsOf(({ id }) => existed.has(id) && !earlier.has(id)),
    grew: errors.filter(hasGrown),
    shrank: errors.filter((movement) => !hasGrown(movement)),
    orders,
    edits,
    baseCases: base.cases.filter(({ id }) => differing.has(id)),
  };
}
