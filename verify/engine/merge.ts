// Joining the results of shards. A merge that cannot account for every case does not pass.
import { compareText } from "./catalogue.ts";
import { canonicalJson } from "./json_text.ts";
import type { CaseResult, Results } from "./results.ts";

export interface Part {
  /** The file that it came from, for messages. */
  readonly name: string;
  readonly results: Results;
}

function listText(items: readonly (string | number)[]): string {
  const more = items.length > 5 ? ` and ${items.length - 5} more` : "";
  return items.slice(0, 5).join(", ") + more;
}

function shardProblems(parts: readonly Part[], ids: ReadonlySet<string>): string[] {
  const first = parts.find(({ results }) => results.shard);
  if (!first) return [];
  const { count, fingerprint, selection } = first.results.shard!;
  const problems: string[] = [];
  const seen = new Map<number, string>();
  for (const { name, results: { shard } } of parts) {
    const mismatch = `${name} does not match ${first.name}`;
    if (!shard) problems.push(`${mismatch}: it is not a shard`);
    else if (shard.count !== count) {
      problems.push(`${mismatch}: it is one of ${shard.count} shards, not of ${count}`);
    } else if (shard.fingerprint !== fingerprint) {
      problems.push(`${mismatch}: it ran other sources, goldens, options or another Deno version`);
    } else if (seen.has(shard.index)) {
      problems.push(
        `shard ${shard.index}/${count} is duplicated: ${seen.get(shard.index)}, ${name}`,
      );
    } else seen.set(shard.index, name);
  }
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((i) => !seen.has(i));
  const absent = selection.filter((id) => !ids.has(id));
  if (missing.length > 0) {
    problems.push(`missing shard ${listText(missing.map((i) => `${i}/${count}`))}`);
  }
  if (absent.length > 0) problems.push(`no result for ${listText(absent)}`);
  return problems;
}

const SEVERITY = { pass: 0, skipped: 1, fail: 2, error: 3 };

export function mergeResults(parts: readonly Part[]): Results {
  const cases = new Map<string, CaseResult>();
  const repeated = new Set<string>();
  for (const result of parts.flatMap(({ results }) => results.cases)) {
    const other = cases.get(result.id);
    // Every shard reports a file that does not load, in the same words.
    const sameError = result.status === "error" && canonicalJson(other) === canonicalJson(result);
    if (other && !sameError) repeated.add(result.id);
    if (!other || SEVERITY[result.status] > SEVERITY[other.status]) cases.set(result.id, result);
  }
  const problems = [
    ...shardProblems(parts, new Set(cases.keys())),
    ...(repeated.size > 0 ? [`duplicated results for ${listText([...repeated])}`] : []),
    ...parts.flatMap(({ name, results }) =>
      results.incomplete === undefined ? [] : `${name}: ${results.incomplete}`
    ),
  ];
  const all = parts.map(({ results }) => results);
  const union = (key: "warnings" | "unselected"): string[] => [
    ...new Set(all.flatMap((results) => results[key] ?? [])),
  ];
  const { shard: _, ...first } = all[0];
  return {
    ...first,
    started: all.map(({ started }) => started).sort()[0],
    seconds: Math.max(...all.map(({ seconds }) => seconds)),
    cases: [...cases.values()].sort((a, b) => compareText(a.id, b.id)),
    ...(problems.length > 0 && { incomplete: problems.join("; ") }),
    ...(union("warnings").length > 0 && { warnings: union("warnings") }),
    unselected: union("unselected").filter((id) => !cases.has(id)).sort(),
  };
}
