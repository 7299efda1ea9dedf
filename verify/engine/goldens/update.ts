// What `golden update` would do to one case's golden, and whether it may.
import { type Golden, judgeGolden } from "../checks/golden.ts";
import { removeIfPresent } from "../files.ts";
import { InputError } from "../input_error.ts";
import type { Job } from "../job.ts";
import { NewerFormatError } from "../json_text.ts";
import type { Breakdown, Measured } from "../outcome.ts";
import type { Tier } from "../results.ts";
import { whyForeign } from "./judge.ts";
import { type GoldenFile, goldenPath, readGolden, type StoredValue, writeGolden } from "./store.ts";

/** A quantity that an update changes. For a row, the entry that moved most. */
export interface GoldenMove {
  readonly name: string;
  readonly entry?: string;
  /** Null for a quantity that is new. */
  readonly before: number | null;
  /** Null for a quantity that is no longer measured. */
  readonly after: number | null;
  /** (after − before) / |before|. */
  readonly relativeChange?: number;
  /** Relative to the quantity's reference, where it has one. */
  readonly direction?: "toward" | "away";
}

export interface GoldenUpdate {
  readonly id: string;
  readonly tier: Tier;
  readonly action: "unchanged" | "create" | "update" | "remove" | "refuse";
  readonly moved: readonly GoldenMove[];
  /** Why the update is refused, or why the old file is replaced whole. */
  readonly reasons: readonly string[];
}

export interface PlannedUpdate {
  readonly update: GoldenUpdate;
  apply(reason: string): void;
}

function describeMove(quantity: Golden, stored: StoredValue | undefined): GoldenMove {
  const { golden: name, reference, options: { labels, floor } } = quantity;
  const now = quantity.values.map(Number);
  const old = stored === undefined ? [] : [stored].flat();
  if (old.length !== now.length) return { name, before: null, after: now[0] ?? null };
  const size = (i: number): number =>
    Math.abs(now[i] - old[i]) <= floor ? 0 : Math.abs((now[i] - old[i]) / old[i]);
  const i = now.reduce((worst, _, k) => size(k) > size(worst) ? k : worst, 0);
  const distance = (value: number): number => Math.abs(value - reference![i]);
  return {
    name,
    ...(quantity.row && { entry: labels?.[i] ?? `entry ${i}` }),
    before: old[i],
    after: now[i],
    relativeChange: (now[i] - old[i]) / Math.abs(old[i]),
    ...(reference && { direction: distance(now[i]) < distance(old[i]) ? "toward" : "away" }),
  };
}

function objections({ checks, goldens }: Measured): string[] {
  const unstorable = goldens.filter(({ values }) =>
    !values.length || !values.every(Number.isFinite)
  );
  return [
    ...checks.filter(({ result }) => result.status !== "pass")
      .map(({ result }) => `${result.name}: ${result.message}`),
    ...unstorable.map(({ golden }) => `${golden}: a value is missing, NaN or infinite`),
    ...(checks.length + goldens.length === 0 ? ["the case has no check"] : []),
  ];
}

export function planUpdate(job: Job, outcome: Measured | Breakdown, folder: string): PlannedUpdate {
  const { info: { id }, tier, params } = job;
  const inert = (
    action: "refuse" | "unchanged",
    reasons: string[],
    moved: GoldenMove[] = [],
  ): PlannedUpdate => ({
    update: { id, tier, action, moved, reasons },
    apply: () => {},
  });
  if ("error" in outcome) return inert("refuse", [outcome.error]);

  const path = goldenPath(folder, id, tier);
  let stored: GoldenFile | undefined;
  let obsolete: string | undefined;
  try {
    stored = readGolden(path);
    obsolete = stored && whyForeign(stored, job);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error instanceof NewerFormatError) return inert("refuse", [error.message]);
    obsolete = error.message;
  }

  const values = new Map<string, StoredValue>();
  const moved: GoldenMove[] = [];
  for (const quantity of outcome.goldens) {
    const old = stored?.values.get(quantity.golden);
    // A value within its tolerance stays as it is, so that round-off never shows in a diff.
    const stays = old !== undefined && judgeGolden(quantity, old).status === "pass";
    const now = quantity.values.map(Number);
    values.set(quantity.golden, stays ? old : quantity.row ? now : now[0]);
    if (!stays) moved.push(describeMove(quantity, old));
  }
  for (const [name, old] of stored?.values ?? []) {
    if (!values.has(name)) moved.push({ name, before: [old].flat()[0] ?? null, after: null });
  }

  const refusals = objections(outcome);
  if (refusals.length > 0) return inert("refuse", refusals, moved);
  if (moved.length === 0 && !obsolete) return inert("unchanged", []);
  const action = values.size === 0 ? "remove" : stored || obsolete ? "update" : "create";
  return {
    update: { id, tier, action, moved, reasons: obsolete ? [obsolete] : [] },
    apply: (reason) =>
      action === "remove"
        ? removeIfPresent(path)
        : writeGolden(path, { case: id, tier, params, reason, values }),
  };
}
