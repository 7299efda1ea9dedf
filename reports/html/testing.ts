// Runs to render in tests, judged by the engine's own checks.
import type { BaseComparison } from "../../verify/engine/base_comparison.ts";
import { bound } from "../../verify/engine/checks/bound.ts";
import { convergence, exponentialConvergence } from "../../verify/engine/checks/convergence.ts";
import { golden, judgeGolden } from "../../verify/engine/checks/golden.ts";
import { value } from "../../verify/engine/checks/value.ts";
import { picture, plot } from "../../verify/engine/figures.ts";
import type { CaseResult, CheckResult, Results } from "../../verify/engine/results.ts";

const because = "the test says so";
const SIZES = [16, 32, 64, 128];

export function samples(count: number, at: (index: number) => number): number[] {
  return Array.from({ length: count }, (_, i) => at(i));
}

/** A study whose error is exactly `constant` / n^`order`. */
export function orderCheck(
  name: string,
  order: number,
  expected = order,
  constant = 3,
): CheckResult {
  const errors = SIZES.map((n) => constant * n ** -order);
  return convergence(name, { sizes: SIZES, errors, order: expected, within: 0.2, because }).result;
}

export function rowCheck(name: string, observed: number[], expected: number[]): CheckResult {
  return value(name, { observed, expected, relative: 1e-3, evidence: "published", because }).result;
}

export function goldenCheck(name: string, current: number[], stored: number[]): CheckResult {
  return judgeGolden(golden(name, { observed: current, relative: 1e-9, because }), stored);
}

export function caseOf(id: string, content: Partial<CaseResult> = {}): CaseResult {
  const { checks = [orderCheck("u", 2)] } = content;
  return {
    id,
    claim: "The scheme does what it should",
    tags: [],
    tier: "quick",
    status: checks.some(({ status }) => status === "fail") ? "fail" : "pass",
    seconds: 0.25,
    params: { sizes: SIZES },
    checks,
    figures: [],
    rerun: `deno task verify ${id}`,
    ...content,
  };
}

export function runOf(cases: readonly CaseResult[], content: Partial<Results> = {}): Results {
  const versions = { flowproof: "0.1.0", deno: "2.9.0" };
  return {
    format: 1,
    started: "2026-01-02T03:04:05.678Z",
    seconds: 2,
    versions,
    cases,
    ...content,
  };
}

export const NO_CHANGES: BaseComparison = {
  newlyFailing: [],
  fixed: [],
  added: [],
  removed: [],
  grew: [],
  shrank: [],
  orders: [],
  edits: [],
  baseCases: [],
};

const kh = samples(61, (i) => i * Math.PI / 60);

export const DISPERSION = plot("Dispersion", {
  x: { label: "kh" },
  y: { label: "Re(k*h)" },
  series: [
    { label: "exact", x: kh, y: kh, style: "reference" },
    { label: "centred", x: kh, y: kh.map(Math.sin) },
    { label: "compact", x: kh, y: kh.map((k) => 3 * Math.sin(k) / (2 + Math.cos(k))) },
  ],
});

/** Twice as wide as high, positive in its upper half and negative in its lower. */
export const FIELD = picture("Vorticity", {
  label: "ω",
  nx: 60,
  ny: 30,
  extent: [0, 2, 0, 1],
  values: samples(1800, (k) => (Math.floor(k / 60) - 14.5) * (2 + Math.sin(k % 60 / 5))),
});

const DEGREES = [2, 4, 6, 8, 10];
const profile = samples(2000, (i) => 2 + Math.sin(i / 100));

/** A run with a case in every state and a check of every kind. */
export const MIXED_RUN = runOf([
  caseOf("wave/centred", {
    claim: "Fourth order on the travelling wave",
    source: { authors: "Author and Other", year: 1997, title: "A title", doi: "10.1000/182" },
    tags: ["headline"],
    checks: [orderCheck("u, L1", 4), orderCheck("p, L1", 2), goldenCheck("errors", [1, 2], [1, 2])],
    figures: [FIELD],
  }),
  caseOf("wave/upwind", {
    checks: [
      orderCheck("u, L1", 1, 2),
      goldenCheck("profile", profile.with(1234, 3.5), profile),
      goldenCheck("energy", [0.25000001, 3], [0.25, 3]),
    ],
  }),
  caseOf("cg/dispersion", {
    tags: ["headline", "analysis"],
    cached: true,
    checks: [
      rowCheck("Table 1", [1.1271, 1.6162, 2.04], [1.127, 1.616, 2.04]),
      bound("growth", { observed: -1e-3, atMost: 0, evidence: "exact", because }).result,
      value("1% rule", {
        observed: 2.5013,
        expected: 2.5,
        relative: 0.01,
        evidence: "cross-check",
        because,
        deviation: { published: 5.2, reason: "The digits are transposed." },
      }).result,
      exponentialConvergence("u, L∞", {
        degrees: DEGREES,
        errors: DEGREES.map((p) => Math.exp(-2.5 * p)),
        rate: 2,
        because,
      }).result,
    ],
    figures: [DISPERSION],
  }),
  caseOf("cg/crash", { status: "error", checks: [], message: "singular matrix", log: "at solve" }),
  caseOf("cg/idle", { status: "skipped", checks: [], message: "no check applies" }),
], { warnings: ["no case owns golden/old.json"] });

export const MIXED_COMPARISON: BaseComparison = {
  ...NO_CHANGES,
  newlyFailing: ["wave/upwind"],
  added: ["cg/crash"],
  removed: ["cg/retired"],
  grew: [
    { id: "wave/upwind", check: "u, L1", quantity: "error at n = 128", before: 1e-4, after: 0.02 },
  ],
  orders: [{ id: "wave/upwind", check: "u, L1", quantity: "order", before: 2, after: 1 }],
  edits: [
    { id: "cg/dispersion", check: "1% rule", what: "tolerance", before: "0.1%", after: "1%" },
  ],
  baseCases: [caseOf("wave/upwind", { checks: [orderCheck("u, L1", 2)] })],
};
