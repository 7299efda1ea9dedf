// The shape of `flowproof.toml`. docs/studies.md describes every key.
import { z } from "npm:zod@4.6.7";
import { EVIDENCE } from "../engine/results.ts";
import { DECIMAL_MARKS, DELIMITERS, FILE_FORMATS, LAST_LINE_RULES } from "../formats/dataset.ts";

export const CONFIG_FORMAT = 1;
export const REFINABLE = ["n", "h", "dt", "p"] as const;

const text = z.string().trim().min(1, "expected some text");
const amount = z.number().nonnegative();
const selector = z.union([text, z.int().positive()], "expected a name, or a position from 1");
const scalar = z.union(
  [z.number(), z.string(), z.boolean()],
  "expected a number, text or a boolean",
);
const command = z.array(
  z.union([z.string(), z.number().transform(String)], "expected text"),
  'expected a list of arguments, such as ["./solver", "{n}"]',
).min(1, "expected a program to run");

const common = {
  name: text.optional(),
  because: text.optional(),
  stdout: z.string().min(1).optional(),
  file: text.optional(),
  table: selector.optional(),
  column: selector.optional(),
  field: selector.optional(),
  component: selector.optional(),
  format: z.enum(FILE_FORMATS).optional(),
  encoding: text.optional(),
  delimiter: z.enum(DELIMITERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  last_line: z.enum(LAST_LINE_RULES).optional(),
  exact: text.optional(),
  weights: selector.optional(),
  reduce: z.enum(["last", "first", "min", "max", "sum", "mean", "l1", "l2", "linf"]).optional(),
};
const order = {
  order: z.number().positive(),
  within: amount.default(0.2),
  or_higher: z.boolean().optional(),
  max_error: amount.optional(),
};
const closeness = { relative: amount.optional(), absolute: amount.optional() };
const evidence = z.enum(EVIDENCE).exclude(["golden"]);
const levelChoice = z.enum(["all", "finest"]);

export const CHECK_SCHEMAS = {
  "order": z.strictObject({ kind: z.literal("order"), ...common, ...order }),
  "exponential": z.strictObject({
    kind: z.literal("exponential"),
    ...common,
    rate: z.number().positive(),
    max_error: amount.optional(),
  }),
  "self-convergence": z.strictObject({ kind: z.literal("self-convergence"), ...common, ...order }),
  "conserved": z.strictObject({ kind: z.literal("conserved"), ...common, ...closeness }),
  "bound": z.strictObject({
    kind: z.literal("bound"),
    ...common,
    at_least: z.number().optional(),
    at_most: z.number().optional(),
    evidence: evidence.default("exact"),
    at: levelChoice.default("all"),
  }),
  "value": z.strictObject({
    kind: z.literal("value"),
    ...common,
    ...closeness,
    expected: z.number(),
    evidence,
    at: levelChoice.default("finest"),
  }),
  "golden": z.strictObject({
    kind: z.literal("golden"),
    ...common,
    relative: amount.default(1e-6),
    floor: amount.optional(),
    at: levelChoice.default("all"),
  }),
};

const [firstKind, ...otherKinds] = Object.values(CHECK_SCHEMAS);
const check = z.discriminatedUnion("kind", [firstKind, ...otherKinds]);
const levels = z.record(
  z.string(),
  z.array(scalar, "expected a list with a value for each level").min(1),
);

export const STUDY_SCHEMA = z.strictObject({
  id: text,
  claim: text.optional(),
  tags: z.array(text).default([]),
  build: command.optional(),
  command,
  stdin: text.optional(),
  env: z.record(z.string(), scalar).default({}),
  copy: z.array(text).default([]),
  templates: z.record(z.string(), text).default({}),
  inputs: z.array(text).optional(),
  params: z.record(z.string(), scalar).default({}),
  levels: levels.optional(),
  full_levels: levels.optional(),
  refine: z.enum(REFINABLE).optional(),
  time_limit: z.number().positive().default(300),
  check: z.array(check, "expected at least one [[study.check]]").min(1),
});

export const CONFIG_SCHEMA = z.strictObject({
  format: z.int().optional(),
  cases: z.array(text).default(["."]),
  golden: text.default("golden"),
  out: text.optional(),
  study: z.array(STUDY_SCHEMA, "expected [[study]], with two brackets").default([]),
});

export type Config = z.infer<typeof CONFIG_SCHEMA>;
export type StudyConfig = z.infer<typeof STUDY_SCHEMA>;
export type CheckConfig = z.infer<typeof check>;

/** Where in the configuration something is: keys and list positions from the top. */
export type KeyPath = readonly PropertyKey[];

export interface Complaint {
  readonly path: KeyPath;
  readonly message: string;
}
