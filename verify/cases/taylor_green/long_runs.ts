// The checks, goldens and plots that comparisons of long runs share.
import { bound, type Finding, golden, value } from "../../engine/authoring.ts";
import type { CheckOptions } from "../../engine/checks/check.ts";
import { historyPlot, spectrumPlot } from "./figures.ts";
import { type LongRun, meansAt, TRANSITIONAL } from "./measures.ts";

/** Runs by the names of their schemes. */
export type Runs = Readonly<Record<string, LongRun>>;

function mapped<Value>(runs: Runs, measure: (run: LongRun) => Value): Record<string, Value> {
  return Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, measure(run)]));
}

/** One number for each run, as a check takes them. */
export function measured(
  runs: Runs,
  measure: (run: LongRun) => number,
): { observed: number[]; labels: string[] } {
  return { observed: Object.values(runs).map(measure), labels: Object.keys(runs) };
}

export function energiesAt(runs: Runs, time: number): ReturnType<typeof measured> {
  return measured(runs, ({ history }) => meansAt(history, time).kineticEnergy);
}

/** Checks that a positive measure falls by 5% or more from each run to the next. */
export function falling(
  name: string,
  { observed, labels }: ReturnType<typeof measured>,
  options: CheckOptions,
): Finding {
  return bound(`${name}, as a ratio of one run to the one before`, {
    observed: observed.slice(1).map((entry, i) => entry / observed[i]),
    labels: labels.slice(1).map((label, i) => `${label} over ${labels[i]}`),
    atLeast: 0,
    atMost: 0.95,
    ...options,
  });
}

export function transitionCrossCheck(runs: Runs, expected: readonly number[]): Finding {
  return value("K at t = 8", {
    ...energiesAt(runs, 8),
    expected,
    absolute: 1e-5,
    evidence: "cross-check",
    because: "an independent implementation gives four or five digits of an under-resolved flow",
  });
}

export function laminarEnergyGolden(runs: Runs): Finding {
  return golden("laminar K, at t = 3", {
    ...energiesAt(runs, 3),
    relative: 1e-9,
    because: "round-off does not grow in a laminar flow",
  });
}

/** K while the flow is laminar and in transition. Later values depend on round-off. */
export function energyGoldens(runs: Runs): Finding {
  return [
    laminarEnergyGolden(runs),
    golden("transitional K, at t = 8", { ...energiesAt(runs, 8), ...TRANSITIONAL }),
  ];
}

/** K, ε and the effective viscosity against time, and the spectra up to the limit of the nodes. */
export function comparisonPlots(
  runs: Runs,
  { elements, degree }: { readonly elements: number; readonly degree: number },
  { withDns = false }: { readonly withDns?: boolean } = {},
): Finding {
  const histories = mapped(runs, ({ history }) => history);
  const stops = Object.keys(Object.values(runs)[0].spectra).map(Number);
  return [
    historyPlot("kineticEnergy", histories, { withDns }),
    historyPlot("dissipation", histories, { withDns }),
    historyPlot("effectiveViscosity", histories),
    stops.map((time) =>
      spectrumPlot(
        `Energy spectra at t = ${time}`,
        mapped(runs, ({ spectra }) => spectra[time]),
        elements * (degree + 1) / 2,
      )
    ),
  ];
}
