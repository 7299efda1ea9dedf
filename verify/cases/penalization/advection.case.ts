import { defineCase, type Finding, golden, plot, value } from "../../engine/authoring.ts";
import { INDEPENDENT, kou2022 } from "../../references/kou_2022.ts";
import { etaLabels, LINE, type Line, RELAXATION_TIMES, remainder, TAGS } from "./line.ts";

const common = { source: kou2022, tags: TAGS };

interface Expectation {
  readonly labels: readonly string[];
  readonly expected: readonly number[];
  readonly relative: number;
  readonly because: string;
}

/** Runs a sine of `periods` over the line into each solid, and judges what gets through. */
function judged(lines: readonly Line[], periods: number, expectation: Expectation): Finding[] {
  const { labels } = expectation;
  const remainders = lines.map((line) => remainder(line, periods * Math.PI));
  const observed = remainders.map(({ error }) => error);
  return [
    value("RMS behind the solid", { observed, ...expectation, evidence: "cross-check" }),
    golden("errors", {
      observed,
      labels,
      reference: 0,
      relative: 1e-6,
      because: "round-off over 1e5 steps",
    }),
    plot("The wave behind the solid at t = 1.1", {
      x: { label: "x" },
      y: { label: "u" },
      series: remainders.map(({ x, y }, i) => ({ label: labels[i], x, y })),
    }),
  ];
}

const diffusivityLabels = (values: readonly number[]): string[] =>
  values.map((each) => `η_v = ${each}`);

const advection = defineCase({
  ...common,
  id: "penalization/advection",
  claim: "The wave that crosses the solid shrinks with η",
  params: { ...LINE, periods: 10, relaxationTimes: RELAXATION_TIMES },
  run: ({ periods, relaxationTimes, ...line }) =>
    judged(relaxationTimes.map((relaxationTime) => ({ ...line, relaxationTime })), periods, {
      labels: etaLabels(relaxationTimes),
      expected: INDEPENDENT.advectionErrors,
      relative: 1e-4,
      because: "RK3 moves the fifth digit, and the reference is exact in time",
    }),
});

const viscous = defineCase({
  ...common,
  id: "penalization/viscous-error",
  claim:
    "Near its optimum, the second-order term shrinks the wave that crosses the solid ninetyfold",
  params: { ...LINE, periods: 8, relaxationTime: 1e-3, diffusivities: [0, 0.05] },
  run: ({ periods, diffusivities, ...line }) =>
    judged(diffusivities.map((diffusivity) => ({ ...line, diffusivity })), periods, {
      labels: diffusivityLabels(diffusivities),
      expected: INDEPENDENT.viscousErrors,
      relative: 1e-4,
      because: "RK3 moves the fifth digit, and the reference is exact in time",
    }),
});

const twoElements = defineCase({
  ...common,
  id: "penalization/two-elements",
  claim: "With two solid elements the best η_v is near 0.01, and 0.05 is worse than none",
  params: {
    ...LINE,
    elements: 80,
    solidElements: 2,
    periods: 16,
    relaxationTime: 1e-3,
    diffusivities: [0, 0.01, 0.03, 0.05],
  },
  run: ({ periods, diffusivities, ...line }) =>
    judged(diffusivities.map((diffusivity) => ({ ...line, diffusivity })), periods, {
      labels: diffusivityLabels(diffusivities),
      expected: INDEPENDENT.twoElementErrors,
      relative: 0.02,
      because: "the reference has two or three digits",
    }),
});

export default [advection, viscous, twoElements];
