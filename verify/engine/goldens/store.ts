// Golden files: one per case and tier, laid out so that a review can read their diff.
import { join } from "node:path";
import { filesBelow, ifPresent, portablePath, writeAtomically } from "../files.ts";
import { InputError } from "../input_error.ts";
import { isRecord, parseVersioned } from "../json_text.ts";
import type { Params, Tier } from "../results.ts";

export const GOLDEN_FORMAT = 1;
const VALUES_PER_LINE = 4;

export type StoredValue = number | readonly number[];

export interface GoldenFile {
  readonly case: string;
  readonly tier: Tier;
  /** The parameters that made the values. */
  readonly params: Params;
  /** Why the file last changed. */
  readonly reason: string;
  readonly values: ReadonlyMap<string, StoredValue>;
}

export function goldenPath(folder: string, id: string, tier: Tier): string {
  return join(folder, `${id}.${tier}.json`);
}

/** The golden at a path, or undefined when there is none. A damaged one is an `InputError`. */
export function readGolden(path: string): GoldenFile | undefined {
  const text = ifPresent(() => Deno.readTextFileSync(path));
  if (text === undefined) return undefined;
  const file = portablePath(Deno.cwd(), path);
  const document = parseVersioned(text, file, GOLDEN_FORMAT);
  const { params, values } = document;
  const texts = [document.case, document.tier, document.reason];
  if (!isRecord(params) || !isRecord(values) || texts.some((text) => typeof text !== "string")) {
    throw new InputError('expected "case", "tier", "params", "reason" and "values"', { file });
  }
  for (const [name, value] of Object.entries(values)) {
    if (![value].flat().every(Number.isFinite)) {
      throw new InputError(`expected "${name}" to be a finite number or a list of them`, { file });
    }
  }
  return { ...document, values: new Map(Object.entries(values)) } as unknown as GoldenFile;
}

function valueText(value: StoredValue): string {
  if (typeof value === "number") return String(value);
  if (value.length <= VALUES_PER_LINE) return `[${value.join(", ")}]`;
  const lines: string[] = [];
  for (let i = 0; i < value.length; i += VALUES_PER_LINE) {
    lines.push(`      ${value.slice(i, i + VALUES_PER_LINE).join(", ")}`);
  }
  return `[\n${lines.join(",\n")}\n    ]`;
}

function tableText(entries: readonly (readonly [string, string])[]): string {
  const lines = entries.map(([name, text]) => `    ${JSON.stringify(name)}: ${text}`);
  return lines.length === 0 ? "{}" : `{\n${lines.join(",\n")}\n  }`;
}

export function writeGolden(path: string, golden: GoldenFile): void {
  const params = Object.entries(golden.params).map(([k, v]) => [k, JSON.stringify(v)] as const);
  const values = [...golden.values].map(([name, value]) => [name, valueText(value)] as const);
  writeAtomically(
    path,
    `{
  "format": ${GOLDEN_FORMAT},
  "case": ${JSON.stringify(golden.case)},
  "tier": ${JSON.stringify(golden.tier)},
  "params": ${tableText(params)},
  "reason": ${JSON.stringify(golden.reason)},
  "values": ${tableText(values)}
}
`,
  );
}

/** The golden files that belong to none of the given cases and tiers. */
export function orphanGoldens(
  folder: string,
  cases: readonly { id: string; tiers: object }[],
): string[] {
  const owned = new Set(
    cases.flatMap(({ id, tiers }) =>
      Object.keys(tiers).map((t) => goldenPath(folder, id, t as Tier))
    ),
  );
  const files = ifPresent(() => filesBelow(folder)) ?? [];
  return files.filter((path) => /\.(quick|full)\.json$/.test(path) && !owned.has(path));
}
