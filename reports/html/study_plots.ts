// The convergence plots of a case, from the studies of its checks.
import { numberText } from "../../verify/engine/number_text.ts";
import type { CheckResult, Study } from "../../verify/engine/results.ts";
import type { AnnotatedPlot, Curve, Guide } from "./figure.ts";

type StudyCheck = CheckResult & { readonly study: Study };

/** Beyond this many studies, curves and their reference slopes crowd a plot. */
const MOST_STUDIES = 6;

export const SYMBOLS: Record<Study["variable"], string> = { n: "n", h: "h", dt: "Δt", p: "p" };
const NAMES: Record<Study["variable"], string> = {
  n: "Resolution",
  h: "Spacing",
  dt: "Time step",
  p: "Polynomial degree",
};

/** The base's version of a study, when it is comparable and differs. */
export function baseStudy(check: CheckResult, base?: readonly CheckResult[]): Study | undefined {
  const before = base?.find(({ name }) => name === check.name)?.study;
  if (before === undefined || before.variable !== check.study?.variable) return undefined;
  const points = ({ levels, errors }: Study): string => `${levels};${errors}`;
  return points(before) === points(check.study) ? undefined : before;
}

function curveOf(label: string, { levels, errors }: Study): Curve {
  const finite = (value: unknown): number | null => typeof value === "number" ? value : null;
  return { label, x: levels.map(finite), y: errors.map(finite), style: "line-points" };
}

function drawablePoints({ levels, errors }: Study): { level: number; error: number }[] {
  return levels.map((level, i) => ({ level: Number(level), error: Number(errors[i]) }))
    .filter(({ error }) => error > 0 && error < Infinity);
}

/** A study's error at a level, along the straight lines of a log-log plot; NaN beyond them. */
function errorAt(study: Study, level: number): number {
  const points = drawablePoints(study);
  const i = points.findIndex((p, k) =>
    k > 0 && (p.level - level) * (points[k - 1].level - level) <= 0
  );
  if (i < 0) return NaN;
  const [from, to] = [points[i - 1], points[i]];
  const along = Math.log(level / from.level) / Math.log(to.level / from.level);
  return from.error * (to.error / from.error) ** along;
}

/** The studies with room below their finest pair for a line and its label, or with the most. */
function uncrowded(
  studies: readonly Study[],
  all: readonly Study[],
  gap: number,
): readonly Study[] {
  const rooms = studies.map((study) => {
    const [coarser, finest] = study.levels.slice(-2).map(Number);
    const middle = Math.sqrt(coarser * finest);
    const error = errorAt(study, middle);
    const ratios = all.map((other) => error / errorAt(other, middle));
    return error > 0 ? Math.min(gap ** 3.5, ...ratios.filter((ratio) => ratio > 1)) : 0;
  });
  return studies.filter((_, i) => rooms[i] === Math.max(...rooms));
}

/**
 * The line of an expected order, `gap` times clear of its studies: below their finest pair, or,
 * since an exponential rate is a least value, above their whole length.
 */
function guideOf(order: number, studies: readonly Study[], gap: number): Guide[] {
  const { variable } = studies[0];
  const exponential = variable === "p";
  const shape = (level: number): number =>
    exponential ? Math.exp(-order * level) : level ** (variable === "n" ? -order : order);
  const candidates = studies.map(drawablePoints).filter((points) => points.length >= 2)
    .map((points) => {
      const span = exponential ? points : points.slice(-2);
      const scales = span.map(({ level, error }) => error / shape(level));
      const scale = exponential ? Math.max(...scales) * gap : Math.min(...scales) / gap;
      return { scale, x: [span[0].level, span.at(-1)!.level] as const };
    })
    .sort((a, b) => a.scale - b.scale);
  const chosen = candidates.at(exponential ? -1 : 0);
  if (chosen === undefined) return [];
  const { x, scale } = chosen;
  const y = [scale * shape(x[0]), scale * shape(x[1])] as const;
  if (!y.every((value) => value > 0 && value < Infinity)) return [];
  const power = numberText(order, 3);
  const label = exponential
    ? ["e", `−${order === 1 ? "" : power}p`] as const
    : [SYMBOLS[variable], variable === "n" ? `−${power}` : power] as const;
  return [{ x, y, label, side: exponential ? "above" : "below" }];
}

function guidesOf(checks: readonly StudyCheck[]): Guide[] {
  const errors = checks.flatMap(({ study }) => drawablePoints(study).map(({ error }) => error));
  // A twentieth of the plot's height, however many decades that is.
  const gap = Math.max(1.2, (Math.max(...errors) / Math.min(...errors)) ** 0.05);
  const all = checks.map(({ study }) => study);
  return [...Map.groupBy(checks, ({ expected }) => expected)].flatMap(([order, group]) => {
    if (typeof order !== "number") return [];
    const studies = group.map(({ study }) => study);
    return guideOf(order, all[0].variable === "p" ? studies : uncrowded(studies, all, gap), gap);
  });
}

function plotOf(checks: readonly StudyCheck[], base?: readonly CheckResult[]): AnnotatedPlot {
  const { variable } = checks[0].study;
  const series = checks.flatMap((check) => {
    const before = baseStudy(check, base);
    const curve = curveOf(check.name, check.study);
    return before
      ? [curve, { ...curveOf(`${check.name} (base)`, before), baseOf: check.name }]
      : [curve];
  });
  const levels = [...new Set(series.flatMap(({ x }) => x))].filter((level) => level !== null);
  return {
    figure: "plot",
    title: `Convergence in ${SYMBOLS[variable]}`,
    x: {
      label: `${NAMES[variable]} ${SYMBOLS[variable]}`,
      log: variable !== "p",
      levels: levels.sort((a, b) => a - b),
    },
    y: { label: "Error", log: true },
    series,
    guides: guidesOf(checks),
  };
}

/** One plot for each variable, or several of equal size when one would be crowded. */
export function studyPlots(
  checks: readonly CheckResult[],
  base?: readonly CheckResult[],
): AnnotatedPlot[] {
  const studies = checks.filter((check): check is StudyCheck => check.study !== undefined);
  return [...Map.groupBy(studies, ({ study }) => study.variable).values()].flatMap((group) => {
    const overlaid = group.some((check) => baseStudy(check, base));
    const count = Math.ceil(group.length / (overlaid ? MOST_STUDIES / 2 : MOST_STUDIES));
    const start = (part: number): number => Math.ceil(part * group.length / count);
    return Array.from({ length: count }, (_, part) => {
      const plot = plotOf(group.slice(start(part), start(part + 1)), base);
      return count === 1 ? plot : { ...plot, title: `${plot.title}, ${part + 1} of ${count}` };
    });
  });
}
