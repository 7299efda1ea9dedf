// A configured check, as the checks that any case makes.
import type { Finding } from "../engine/case.ts";
import { bound } from "../engine/checks/bound.ts";
import { convergence, exponentialConvergence } from "../engine/checks/convergence.ts";
import { golden } from "../engine/checks/golden.ts";
import { selfConvergence } from "../engine/checks/self_convergence.ts";
import { value } from "../engine/checks/value.ts";
import { plot } from "../engine/figures.ts";
import type { Study } from "../engine/results.ts";
import type { CheckConfig } from "./config_schema.ts";
import type { Level } from "./levels.ts";
import { reduced } from "./reductions.ts";
import { checkName } from "./study_rules.ts";

export interface LevelValues {
  readonly level: Level;
  readonly values: Float64Array;
}

const LEVEL_OPTION = { n: "sizes", h: "spacings", dt: "timeSteps", p: "degrees" } as const;
const MOST_PLOTTED = 500;

function driftPlot(name: string, runs: readonly LevelValues[]): Finding {
  return plot(`${name}: drift`, {
    x: { label: "sample" },
    y: { label: "change from the first value" },
    series: runs.map(({ level, values }) => {
      const stride = Math.ceil(values.length / MOST_PLOTTED);
      const x = Array.from({ length: Math.ceil(values.length / stride) }, (_, i) => i * stride);
      return { label: level.label, x, y: x.map((i) => values[i] - values[0]) };
    }),
  });
}

/** `runs` go from the coarsest level to the finest. */
export function findingsOf(
  check: CheckConfig,
  allRuns: readonly LevelValues[],
  variable: Study["variable"] = "n",
): Finding {
  const name = checkName(check);
  const { because = "the configuration gives no reason" } = check;
  const runs = "at" in check && check.at === "finest" ? allRuns.slice(-1) : allRuns;
  const labels = runs.map(({ level }) => level.label);
  const firsts = runs.map(({ values }) => values[0]);
  const levels = runs.map(({ level }) => level.refinement);
  const each = (how: "min" | "max"): number[] => runs.map(({ values }) => reduced(values, how));
  const extremes = {
    observed: [...each("min"), ...each("max")],
    labels: ["least", "greatest"].flatMap((end) => labels.map((label) => `${label}, ${end}`)),
  };
  const isHistory = runs.some(({ values }) => values.length > 1);

  switch (check.kind) {
    case "order":
    case "self-convergence": {
      const { order, within, or_higher: orHigher, max_error: maxError } = check;
      const gate = { [LEVEL_OPTION[variable]]: levels, order, within, orHigher, maxError, because };
      if (check.kind === "self-convergence") {
        return selfConvergence(name, { ...gate, values: firsts });
      }
      // A signed error may be negative throughout; one that changes sign is oscillating.
      const side = firsts.every((error) => error < 0) ? -1 : 1;
      return convergence(name, { ...gate, errors: firsts.map((error) => side * error) });
    }
    case "exponential": {
      const { rate, max_error: maxError } = check;
      return exponentialConvergence(name, {
        degrees: levels,
        errors: firsts.map(Math.abs),
        rate,
        maxError,
        because,
      });
    }
    case "conserved": {
      const { relative, absolute } = check;
      const expected = [...firsts, ...firsts];
      return [
        value(name, { ...extremes, expected, relative, absolute, evidence: "exact", because }),
        driftPlot(name, runs),
      ];
    }
    case "bound": {
      const { at_least: atLeast, at_most: atMost, evidence } = check;
      return bound(name, {
        ...(isHistory ? extremes : { observed: firsts, labels }),
        atLeast,
        atMost,
        evidence,
        because,
      });
    }
    case "value": {
      const { expected, relative, absolute, evidence } = check;
      return value(name, {
        observed: firsts,
        labels,
        expected,
        relative,
        absolute,
        evidence,
        because,
        tied: true,
      });
    }
    case "golden": {
      const rule = {
        relative: check.relative,
        floor: check.floor,
        because,
        reference: check.exact ? 0 : undefined,
      };
      if (!isHistory) return golden(name, { observed: firsts, labels, ...rule });
      return runs.map(({ level, values }) =>
        golden(`${name}, ${level.label}`, { observed: values, ...rule })
      );
    }
  }
}
