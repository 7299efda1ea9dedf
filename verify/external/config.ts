// Reading `flowproof.toml`. Every complaint names its line.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parse, TomlError } from "npm:smol-toml@1.9.1";
import type { z } from "npm:zod@4.6.7";
import { isWithin, portablePath, readUsersText } from "../engine/files.ts";
import { InputError } from "../engine/input_error.ts";
import { requireFormat } from "../engine/json_text.ts";
import { suggestion } from "../engine/suggest.ts";
import {
  CHECK_SCHEMAS,
  type Complaint,
  type Config,
  CONFIG_FORMAT,
  CONFIG_SCHEMA,
  type KeyPath,
  STUDY_SCHEMA,
} from "./config_schema.ts";
import { studyComplaints } from "./study_rules.ts";
import { lineOfKey, valueAt } from "./toml_lines.ts";

const keysOf = (schema: { shape: object }): string[] => Object.keys(schema.shape);

function unknownKeyComplaint(document: unknown, table: KeyPath, key: string): Complaint {
  const kind = valueAt(document, [...table, "kind"]) as keyof typeof CHECK_SCHEMAS;
  const known = keysOf([CONFIG_SCHEMA, STUDY_SCHEMA][table.length / 2] ?? CHECK_SCHEMAS[kind]);
  // TOML gives a key to the last table header above it, which is easy to overlook.
  const hint = table.length > 2 && keysOf(STUDY_SCHEMA).includes(key)
    ? "; it belongs above the study's first [[study.check]]"
    : table.length > 0 && keysOf(CONFIG_SCHEMA).includes(key)
    ? "; it belongs above the first [[study]]"
    : suggestion(key, known) || `; expected one of ${known.join(", ")}`;
  return { path: [...table, key], message: `unknown key${hint}` };
}

function shapeComplaint(document: unknown, issues: readonly z.core.$ZodIssue[]): Complaint {
  // A mistyped key also leaves the right one missing, and the typo is the better thing to report.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const { path } = issue;
  if (issue.code === "unrecognized_keys") return unknownKeyComplaint(document, path, issue.keys[0]);
  const given = valueAt(document, path);
  const choices = issue.code === "invalid_value"
    ? issue.values.map(String)
    : path.at(-1) === "kind"
    ? Object.keys(CHECK_SCHEMAS)
    : undefined;
  const expected = choices
    ? `expected one of ${choices.join(", ")}`
    : issue.message.replace(/^Invalid input: /, "");
  if (given !== undefined) {
    return { path, message: expected + (choices ? suggestion(String(given), choices) : "") };
  }
  const siblings = Object.keys(valueAt(document, path.slice(0, -1)) ?? {});
  const typo = path.at(-1) === "kind" && siblings.find((key) => suggestion(key, ["kind"]));
  if (typo) {
    return { path: [...path.slice(0, -1), typo], message: 'unknown key; did you mean "kind"?' };
  }
  return { path, message: `missing; ${expected.replace(/, received undefined$/, "")}` };
}

function* meaningComplaints(config: Config, root: string): Generator<Complaint> {
  for (const place of config.cases.filter((place) => !existsSync(resolve(root, place)))) {
    yield { path: ["cases"], message: `there is no ${place}` };
  }
  const ids = config.study.map(({ id }) => id.toLowerCase());
  for (const [i, study] of config.study.entries()) {
    if (ids.indexOf(ids[i]) < i) {
      yield { path: ["study", i, "id"], message: "an earlier study has this id" };
    }
    for (const { path, message } of studyComplaints(study, root)) {
      yield { path: ["study", i, ...path], message };
    }
  }
}

/** A configuration, and a way to blame one of its lines for a problem found later. */
export interface ConfigFile extends Config {
  readonly root: string;
  errorAt(complaint: Complaint): InputError;
}

export function readConfig(path: string): ConfigFile {
  const text = readUsersText(path);
  const file = isWithin(Deno.cwd(), resolve(path)) ? portablePath(Deno.cwd(), path) : path;
  const errorAt = ({ path, message }: Complaint): InputError => {
    const key = path.findLast((step) => typeof step === "string");
    return new InputError(`"${key}": ${message}`, { file, line: lineOfKey(text, path) });
  };
  let document: Record<string, unknown>;
  try {
    document = parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const problem = error.message.split("\n")[0];
    const hint = /escape/.test(problem)
      ? "; put a pattern or a Windows path in 'single quotes'"
      : "";
    throw new InputError(problem + hint, { file, line: error.line });
  }
  requireFormat(file, document.format ?? CONFIG_FORMAT, CONFIG_FORMAT);
  const parsed = CONFIG_SCHEMA.safeParse(document);
  if (!parsed.success) throw errorAt(shapeComplaint(document, parsed.error.issues));
  const root = Deno.realPathSync(dirname(resolve(path)));
  for (const complaint of meaningComplaints(parsed.data, root)) throw errorAt(complaint);
  return { ...parsed.data, root, errorAt };
}
