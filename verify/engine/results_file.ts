// Reading `results.json` back. Fields that a later release adds within the format are kept.
import { join } from "node:path";
import { z } from "npm:zod@4.6.7";
import { ifPresent, readUsersText } from "./files.ts";
import { InputError } from "./input_error.ts";
import { parseVersioned } from "./json_text.ts";
import { EVIDENCE, type Results, RESULTS_FORMAT, TIERS } from "./results.ts";

const texts = z.array(z.string());
const reading = z.union([z.number(), z.enum(["NaN", "Infinity", "-Infinity"])]);
const readings = z.union([reading, z.array(reading), z.null()]);
const samples = z.array(z.number().nullable());
const axis = z.object({ label: z.string() });
const citation = z.object({ authors: z.string(), year: z.number(), title: z.string() });

const check = z.object({
  name: z.string(),
  kind: z.string(),
  evidence: z.enum(EVIDENCE),
  status: z.enum(["pass", "fail", "skipped"]),
  observed: readings,
  expected: readings,
  tolerance: z.string(),
  because: z.string(),
  message: z.string().optional(),
  labels: texts.optional(),
  source: citation.optional(),
  deviation: z.object({ published: readings, reason: z.string() }).optional(),
  study: z.object({
    variable: z.enum(["n", "h", "dt", "p"]),
    levels: z.array(reading),
    errors: z.array(reading),
    orders: z.array(reading),
    fit: reading,
    diagnosis: z.string(),
  }).optional(),
});

const figure = z.discriminatedUnion("figure", [
  z.object({
    figure: z.literal("plot"),
    title: z.string(),
    x: axis,
    y: axis,
    series: z.array(z.object({ label: z.string(), x: samples, y: samples })),
  }),
  z.object({
    figure: z.literal("picture"),
    title: z.string(),
    label: z.string(),
    nx: z.int(),
    ny: z.int(),
    extent: z.array(z.number()).length(4),
    values: samples,
  }),
]);

const caseResult = z.object({
  id: z.string(),
  claim: z.string(),
  source: citation.optional(),
  tags: texts,
  tier: z.enum(TIERS),
  status: z.enum(["pass", "fail", "error", "skipped"]),
  seconds: z.number(),
  params: z.record(z.string(), z.unknown()),
  checks: z.array(check),
  figures: z.array(figure),
  message: z.string().optional(),
  log: z.string().optional(),
  file: z.string().optional(),
  rerun: z.string().optional(),
}).refine(
  ({ status, checks }) =>
    status !== "pass" ||
    (checks.some((c) => c.status === "pass") && checks.every((c) => c.status !== "fail")),
  "a case that passed must have a check that passed and none that failed",
);

const results = z.object({
  started: z.iso.datetime(),
  seconds: z.number(),
  versions: z.object({ flowproof: z.string(), deno: z.string() }),
  cases: z.array(caseResult),
  incomplete: z.string().optional(),
  warnings: texts.optional(),
  unselected: texts.optional(),
  shard: z.object({
    index: z.int().min(1),
    count: z.int().min(1),
    selection: texts,
    fingerprint: z.string(),
  }).refine(({ index, count }) => index <= count, "the index exceeds the count").optional(),
});

/** Reads a results file, or the `results.json` in a folder. */
export function readResults(path: string): Results {
  const isFolder = ifPresent(() => Deno.statSync(path))?.isDirectory;
  const file = isFolder ? join(path, "results.json") : path;
  const document = parseVersioned(readUsersText(file), file, RESULTS_FORMAT);
  const issue = results.safeParse(document).error?.issues[0];
  if (issue) {
    const where = z.core.toDotPath(issue.path);
    throw new InputError(`not a results file: ${where}: ${issue.message}`, { file });
  }
  return document as unknown as Results;
}
