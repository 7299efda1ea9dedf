// What a study must satisfy beyond its shape, checked before anything runs.
import { existsSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import { isCaseId } from "../engine/case.ts";
import { isWithin } from "../engine/files.ts";
import { messageOf } from "../engine/input_error.ts";
import { suggestion } from "../engine/suggest.ts";
import {
  type CheckConfig,
  type Complaint,
  type KeyPath,
  REFINABLE,
  type StudyConfig,
} from "./config_schema.ts";
import { refinedVariable } from "./levels.ts";
import { placeholdersIn } from "./placeholders.ts";

type Complaints = Generator<Complaint>;

const FILE_KEYS = [
  "table",
  "column",
  "field",
  "component",
  "weights",
  "format",
  "encoding",
  "delimiter",
  "last_line",
] as const;
const NEEDS_LEVELS = ["order", "exponential", "self-convergence"];

export function checkName(check: CheckConfig): string {
  const subject = check.column ?? check.field;
  return check.name ?? (subject === undefined ? check.kind : `${subject}: ${check.kind}`);
}

/** Only a file that the run itself made can be trusted to be fresh. */
function staysInRunFolder(path: string): boolean {
  const folder = resolve("run");
  return !isAbsolute(path) && !/\{(root|build)\}/.test(path) &&
    isWithin(folder, join(folder, path)) &&
    join(folder, path, ".") !== folder;
}

function* levelComplaints(study: StudyConfig): Complaints {
  const variable = refinedVariable(study);
  const namesOf = (table: object = {}): string => Object.keys(table).sort().join(", ");
  if (study.levels && study.full_levels && namesOf(study.levels) !== namesOf(study.full_levels)) {
    yield {
      path: ["full_levels"],
      message: `expected the same lists as in "levels": ${namesOf(study.levels)}`,
    };
  }
  if (study.refine && !study.levels && !study.full_levels) {
    yield { path: ["refine"], message: 'expected "levels" as well' };
  }
  for (const key of ["levels", "full_levels"] as const) {
    const lists = study[key];
    if (!lists) continue;
    const refinements = variable && lists[variable];
    if (!refinements) {
      yield {
        path: [key],
        message: `expected a list named ${study.refine ?? REFINABLE.join(", or ")}`,
      };
      continue;
    }
    const valid = refinements.every((v) =>
      typeof v === "number" && (v > 0 || (v === 0 && variable === "p"))
    );
    if (!valid || new Set(refinements).size < refinements.length) {
      yield { path: [key, variable], message: "expected positive numbers, each of them once" };
    }
    if (refinements.length < 3 && study.check.some(({ kind }) => NEEDS_LEVELS.includes(kind))) {
      yield { path: [key, variable], message: "an order needs at least three levels" };
    }
    for (const [name, values] of Object.entries(lists)) {
      if (values.length !== refinements.length) {
        yield {
          path: [key, name],
          message: `expected ${refinements.length} values, as "${variable}" has`,
        };
      }
      if (Object.hasOwn(study.params, name)) {
        yield { path: [key, name], message: 'it is in "params" too' };
      }
    }
  }
}

function* placeholderComplaints(study: StudyConfig, root: string): Complaints {
  const shared = Object.keys(study.params);
  const perLevel = Object.keys(study.levels ?? study.full_levels ?? {});
  for (const name of ["root", "build"].filter((name) => [...shared, ...perLevel].includes(name))) {
    yield {
      path: [shared.includes(name) ? "params" : "levels", name],
      message: `{${name}} is reserved for a folder`,
    };
  }
  const forBuild = [...shared, "root", ...(study.build ? ["build"] : [])];
  const forRun = [...forBuild, ...perLevel];
  const used: string[] = [];
  function* unknownIn(
    path: KeyPath,
    texts: readonly unknown[],
    known: string[],
    reachesSolver = false,
  ): Complaints {
    for (const name of texts.flatMap((text) => placeholdersIn(String(text ?? "")))) {
      if (reachesSolver) used.push(name);
      if (known.includes(name)) continue;
      const hint = suggestion(name, known) || `; for the text itself write {{${name}}}`;
      yield {
        path,
        message: `{${name}} is none of ${known.map((k) => `{${k}}`).join(", ")}${hint}`,
      };
    }
  }
  yield* unknownIn(["build"], study.build ?? [], forBuild);
  yield* unknownIn(["command"], study.command, forRun, true);
  yield* unknownIn(["stdin"], [study.stdin], forRun, true);
  yield* unknownIn(["env"], Object.values(study.env), forRun, true);
  yield* unknownIn(["copy"], study.copy, forRun, true);
  for (const [i, { file }] of study.check.entries()) {
    yield* unknownIn(["check", i, "file"], [file], forRun);
  }
  for (const [target, template] of Object.entries(study.templates)) {
    const path = ["templates", target];
    if (!staysInRunFolder(target)) {
      yield { path, message: "expected a name inside the run's folder" };
    }
    try {
      used.push(...placeholdersIn(Deno.readTextFileSync(resolve(root, template))));
    } catch {
      yield { path, message: `cannot read the template ${template}` };
    }
  }
  if (perLevel.length > 0 && !perLevel.some((name) => used.includes(name))) {
    const message = `{${
      perLevel[0]
    }} is in no argument or template, so every level would be the same run`;
    yield { path: ["command"], message };
  }
}

function* sourceComplaints(check: CheckConfig): Complaints {
  const { stdout, file, column, field } = check;
  if ((stdout === undefined) === (file === undefined)) {
    yield { path: [], message: 'expected either "stdout" or "file", to say where the result is' };
  } else if (file !== undefined) {
    if (!staysInRunFolder(file)) {
      yield {
        path: ["file"],
        message: "expected a file inside the run's folder: one elsewhere could be stale",
      };
    }
    if ((column === undefined) === (field === undefined)) {
      yield { path: ["file"], message: 'expected either "column" or "field" with it' };
    }
  } else {
    for (const key of FILE_KEYS) {
      if (check[key] !== undefined) {
        yield { path: [key], message: 'it goes with "file", not with "stdout"' };
      }
    }
    try {
      const groups = new RegExp(`${stdout}|`).exec("")!.length - 1;
      if (groups !== 1) {
        yield {
          path: ["stdout"],
          message: "expected one group round the number, as in 'error = (\\S+)'",
        };
      }
    } catch (error) {
      yield { path: ["stdout"], message: messageOf(error) };
    }
  }
}

function* ruleComplaints(check: CheckConfig, study: StudyConfig): Complaints {
  const variable = refinedVariable(study);
  const complaint = (message: string, ...path: string[]): Complaint => ({ path, message });
  if (NEEDS_LEVELS.includes(check.kind)) {
    if (!variable) yield complaint('it needs "levels" in its study', "kind");
    else if ((variable === "p") !== (check.kind === "exponential")) {
      yield complaint(
        'levels in p go with kind = "exponential"; those in n, h or dt with an order',
        "kind",
      );
    }
  }
  if ("order" in check && check.within >= check.order) {
    yield complaint(
      "expected less than the order, or an error that never falls would pass",
      "within",
    );
  }
  if (check.kind === "bound" && check.at_least === undefined && check.at_most === undefined) {
    yield complaint('expected "at_least" or "at_most"');
  }
  if (
    (check.kind === "value" || check.kind === "conserved") &&
    (check.relative ?? check.absolute) === undefined
  ) {
    yield complaint('expected "relative" or "absolute"');
  }
  if (check.kind === "conserved" && check.reduce) {
    yield complaint("a conserved quantity is a whole history", "reduce");
  }
  if (
    check.weights !== undefined &&
    !["sum", "mean", "l1", "l2"].includes(check.reduce ?? (check.exact ? "l2" : ""))
  ) {
    yield complaint('it needs "reduce" to be sum, mean, l1 or l2', "weights");
  }
}

export function* studyComplaints(study: StudyConfig, root: string): Complaints {
  if (!isCaseId(study.id)) {
    yield {
      path: ["id"],
      message: 'expected "family/name", from letters, digits, ".", "-" and "_"',
    };
  }
  yield* levelComplaints(study);
  yield* placeholderComplaints(study, root);
  for (const path of study.copy) {
    if (placeholdersIn(path).length === 0 && !existsSync(resolve(root, path))) {
      yield { path: ["copy"], message: `there is no ${path}` };
    }
  }
  const names = study.check.map(checkName);
  for (const [i, check] of study.check.entries()) {
    for (const { path, message } of [...sourceComplaints(check), ...ruleComplaints(check, study)]) {
      yield { path: ["check", i, ...path], message };
    }
    if (names.indexOf(names[i]) < i) {
      yield {
        path: ["check", i, "name"],
        message: `two checks are named "${names[i]}"; give each a "name"`,
      };
    }
  }
}
