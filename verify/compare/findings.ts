import type { Finding } from "../engine/case.ts";
import { plot } from "../engine/figures.ts";
import { type CheckResult, reading } from "../engine/results.ts";
import type { Comparison, FieldComparison } from "./comparison.ts";

const MOST_FIGURES = 12;

export function fieldLabel({ file, name }: FieldComparison): string {
  return file === undefined ? name : `${file}:${name}`;
}

function checkOf(field: FieldComparison, name: string): CheckResult {
  const { status, worst, tolerance, message } = field;
  const shown = (value: number | string | undefined): CheckResult["observed"] =>
    typeof value === "number" ? reading(value) : null;
  return {
    name,
    kind: "value",
    // The expected file is an earlier output, for all that is known of it.
    evidence: "golden",
    status,
    observed: shown(worst?.actual),
    expected: shown(worst?.expected),
    tolerance: tolerance === undefined || tolerance === "equal" ? "equal" : `within ${tolerance}`,
    because: worst
      ? `The tolerance was given to the comparison. Shown: ${worst.where}, the worst against it.`
      : "Both sides must hold the same things.",
    ...(message !== undefined && { message }),
  };
}

/** A check for each field, and a plot of those that differ, failures first. */
export function comparisonFindings({ fields }: Comparison): Finding[] {
  const uses = new Map<string, number>();
  const checks = fields.map((field) => {
    const label = fieldLabel(field), use = (uses.get(label) ?? 0) + 1;
    uses.set(label, use);
    const result = checkOf(field, use === 1 ? label : `${label} #${use}`);
    return { result, explored: result };
  });
  const figures = fields.filter(({ profile }) =>
    profile?.value.some((ratio) => ratio > 0 && ratio < Infinity)
  )
    .sort((a, b) => Number(b.failed > 0) - Number(a.failed > 0)).slice(0, MOST_FIGURES)
    .map((field) => {
      const { index, value } = field.profile!;
      const x = index.map((i) => i + 1);
      return plot(fieldLabel(field), {
        x: { label: "position in the field" },
        y: { label: "difference / tolerance", log: true },
        series: [
          { label: "difference", x, y: value.map((ratio) => ratio || NaN), style: "points" },
          { label: "tolerance", x: [x[0], x.at(-1)!], y: [1, 1], style: "reference" },
        ],
      });
    });
  return [...checks, ...figures];
}
