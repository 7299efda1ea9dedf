import type { Catalogue, Entry } from "../catalogue.ts";
import { InputError } from "../input_error.ts";
import { jobOf, type SourcedJob } from "../job.ts";
import { isRecord } from "../json_text.ts";
import type { Param, Params, Tier } from "../results.ts";
import { suggestion } from "../suggest.ts";

export interface Selection {
  /** A case is selected by any of the patterns, and by any of the tags. */
  readonly patterns?: readonly string[];
  readonly tags?: readonly string[];
  readonly tier: Tier;
  /** `key=value`, as `--set` takes them. */
  readonly settings?: readonly string[];
}

/** A whole id matches only itself, `*` and `?` make a glob, and other text matches part of an id. */
function matcher(pattern: string, ids: readonly string[]): (id: string) => boolean {
  if (ids.includes(pattern)) return (id) => id === pattern;
  if (!/[*?]/.test(pattern)) return (id) => pattern !== "" && id.includes(pattern);
  const escaped = pattern.replace(/[.+^${}()|[\]\\]/g, "\\$&");
  const glob = new RegExp(`^${escaped.replace(/\*+/g, ".*").replaceAll("?", ".")}$`);
  return (id) => glob.test(id);
}

function parsedValue(text: string): Param {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function kindOf(value: Param): string {
  if (Array.isArray(value)) return "list";
  if (typeof value === "number" && !Number.isFinite(value)) return "non-finite number";
  return isRecord(value) ? "table" : typeof value;
}

/** Reads a setting as the kind of value that it replaces: `16,32` is a list where one is due. */
function settingValue(name: string, text: string, declared: Param): Param {
  if (typeof declared === "string") return text;
  let value = parsedValue(text);
  if (Array.isArray(declared) && !Array.isArray(value)) value = text.split(",").map(parsedValue);
  const kinds = new Set([declared].flat().map(kindOf));
  const fits = kindOf(value) === kindOf(declared) &&
    (kinds.size === 0 || [value].flat().every((entry) => kinds.has(kindOf(entry))));
  if (declared !== null && !fits) {
    throw new InputError(
      `--set ${name}=${text}: expected a value like ${JSON.stringify(declared)}`,
    );
  }
  return value;
}

function withSettings(jobs: readonly SourcedJob[], settings: readonly string[]): SourcedJob[] {
  const names = new Set(jobs.flatMap(({ params }) => Object.keys(params)));
  const pairs = settings.map((setting) => {
    const [, name, text] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (!name) throw new InputError(`--set ${setting}: expected key=value`);
    if (!names.has(name)) {
      const hint = suggestion(name, names) || `; they have ${[...names].join(", ") || "none"}`;
      throw new InputError(`--set ${setting}: no selected case has the parameter "${name}"${hint}`);
    }
    return [name, text];
  });
  return jobs.map((job) => {
    const overrides: Params = Object.fromEntries(
      pairs.filter(([name]) => Object.hasOwn(job.params, name))
        .map(([name, text]) => [name, settingValue(name, text, job.params[name])]),
    );
    return { ...jobOf(job.info, job.tier, overrides)!, source: job.source };
  });
}

/** The jobs of a selection. Every pattern and tag must select something: a typo never passes. */
export function selectJobs({ entries, broken }: Catalogue, selection: Selection): SourcedJob[] {
  const { patterns = [], tags = [], tier, settings = [] } = selection;
  const ids = entries.map(({ info }) => info.id);
  const matchers = patterns.map((pattern) => matcher(pattern, ids));
  const wanted = ({ info }: Entry): boolean =>
    (patterns.length === 0 || matchers.some((matches) => matches(info.id))) &&
    (tags.length === 0 || tags.some((tag) => info.tags.includes(tag)));
  const candidates = entries.filter(wanted);
  const jobs = candidates.flatMap(({ info, source }) => {
    const job = jobOf(info, tier);
    return job ? [{ ...job, source }] : [];
  });
  // What seems to be missing may be in a file that does not load, and that fails the run itself.
  if (broken.length > 0) return jobs.length > 0 ? withSettings(jobs, settings) : [];

  const require = (what: string, selects: (entry: Entry) => boolean, hint: string): void => {
    if (jobs.some(selects)) return;
    if (candidates.some(selects)) throw new InputError(`${what} selects only cases of --tier full`);
    if (entries.some(selects)) {
      throw new InputError(`${what} selects no case that the rest of the selection does`);
    }
    throw new InputError(`${what} selects no case${hint}`);
  };
  const names = [...ids, ...ids.map((id) => id.split("/")[0])];
  patterns.forEach((pattern, i) =>
    require(`"${pattern}"`, ({ info }) => matchers[i](info.id), suggestion(pattern, names))
  );
  for (const tag of tags) {
    const hint = suggestion(tag, new Set(entries.flatMap(({ info }) => info.tags)));
    require(`--tag ${tag}`, ({ info }) => info.tags.includes(tag), hint);
  }
  require("the run", () => true, ": the project declares none");
  return withSettings(jobs, settings);
}
