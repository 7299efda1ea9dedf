// Orders of convergence from errors at several levels, and what they say about a scheme.
import { numberText } from "./number_text.ts";
import { type Diagnosis, reading, type Study } from "./results.ts";

/** The orders, or exponential rates, that a study must show. */
export interface Window {
  readonly least: number;
  readonly most: number;
}

export interface StudyInput {
  readonly variable: Study["variable"];
  /** In any order. */
  readonly levels: readonly number[];
  readonly errors: readonly number[];
  /** Without one, the study is judged by whether its orders settle. */
  readonly window?: Window;
  /** Errors below this are round-off, not truncation. */
  readonly floor?: number;
}

/** Some hundreds of roundings of a quantity of order one. */
export const ROUND_OFF = 1e-13;
/** An error that changes more slowly than this order has stalled. */
const STALLED_ORDER = 0.15;
/** With no expected order, the last two orders have settled when they are this close. */
const SETTLED_WITHIN = 0.3;

/** A coordinate that grows under refinement, and along which ln(error) should fall linearly. */
function fineness(variable: Study["variable"], level: number): number {
  if (variable === "p") return level;
  return variable === "n" ? Math.log(level) : -Math.log(level);
}

export function leastSquaresSlope(x: readonly number[], y: readonly number[]): number {
  const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / x.length;
  const [xMean, yMean] = [mean(x), mean(y)];
  return mean(x.map((xi, i) => (xi - xMean) * (y[i] - yMean))) /
    mean(x.map((xi) => (xi - xMean) ** 2));
}

function diagnose(
  { errors, orders, fit }: { errors: number[]; orders: number[]; fit: number },
  { window, floor = ROUND_OFF }: StudyInput,
): Diagnosis {
  if (!errors.every(Number.isFinite)) return "non-finite";
  if (errors.length < 3) return "too-few-levels";
  if (errors.includes(0)) return "round-off";
  const [previous, last] = orders.slice(-2);
  const admits = (order: number): boolean =>
    window ? order >= window.least && order <= window.most : order > STALLED_ORDER;
  const settled = Math.abs(last - previous) <= SETTLED_WITHIN;
  const negative = errors.some((error) => error < 0);
  const falls = !negative && orders.every((order) => order > 0);
  if (falls && admits(last) && admits(fit) && (window || settled)) return "converging";

  if (Math.abs(errors.at(-1)!) <= floor) return "round-off";
  if (negative) return "oscillatory";
  if (Math.abs(last) <= STALLED_ORDER) return "plateau";
  if (last < 0) return previous <= STALLED_ORDER ? "divergent" : "oscillatory";
  if (orders.slice(1).some((order) => order < 0)) return "oscillatory";
  if (last < previous / 2 && !admits(last) && last < 0.5) return "plateau";
  if (!window || admits(last)) return "pre-asymptotic";
  // Orders that close a quarter of their gap to the window with each level are on their way.
  const gap = (order: number): number => Math.max(window.least - order, order - window.most);
  return gap(last) < 0.75 * gap(previous) ? "pre-asymptotic" : "wrong-order";
}

/** Sorts the levels from coarse to fine, measures the orders and diagnoses them. */
export function analyseStudy(input: StudyInput): Study {
  const { variable } = input;
  if (input.levels.length !== input.errors.length) {
    throw new RangeError(
      `a study needs one error per level, but has ${input.levels.length} levels and ${input.errors.length} errors`,
    );
  }
  const rows = input.levels
    .map((level, i) => ({ level, x: fineness(variable, level), error: input.errors[i] }))
    .sort((a, b) => a.x - b.x);
  rows.forEach(({ level, x }, i) => {
    if (!Number.isFinite(x)) throw new RangeError(`a level must be positive, but one is ${level}`);
    if (x === rows[i - 1]?.x) throw new RangeError(`the level ${level} appears twice`);
  });
  const x = rows.map((row) => row.x);
  const errors = rows.map((row) => row.error);
  const y = errors.map((error) => -Math.log(Math.abs(error)));
  const orders = y.slice(1).map((yi, i) => (yi - y[i]) / (x[i + 1] - x[i]));
  const fit = leastSquaresSlope(x, y);
  return {
    variable,
    levels: rows.map((row) => row.level),
    errors: errors.map(reading),
    orders: orders.map(reading),
    fit: reading(fit),
    diagnosis: diagnose({ errors, orders, fit }, input),
  };
}

const MEANINGS: Record<Diagnosis, string> = {
  "converging": "converging",
  "wrong-order": "converging, but at the wrong order: look for a term or a boundary of that order",
  "pre-asymptotic": "pre-asymptotic: the order has not settled, so add finer levels",
  "divergent": "divergent: the error grows under refinement",
  "oscillatory": "oscillatory: the error rises and falls, or is negative where a norm cannot be",
  "plateau":
    "stalled on a plateau: another error dominates, such as the time step's or an iteration's",
  "round-off": "at the round-off floor: no order can be measured, so use coarser levels",
  "non-finite": "an error is NaN or infinite",
  "too-few-levels": "an order needs at least three levels",
};

/** A diagnosis in words, followed by the orders that led to it. */
export function explainStudy({ diagnosis, orders, fit, variable }: Study): string {
  const measured = orders.map((order) => numberText(order, 3)).join(", ");
  const noun = variable === "p" ? "rates" : "orders";
  const figures = orders.length === 0 ? "" : ` (${noun} ${measured}; fit ${numberText(fit, 3)})`;
  return MEANINGS[diagnosis] + figures;
}
