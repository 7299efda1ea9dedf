import { contrastText, numberText } from "../engine/number_text.ts";
import type { PrintedPrecision } from "../formats/dataset.ts";
import { envelope } from "../formats/envelope.ts";
import { isOverflow } from "../formats/printed_number.ts";
import { isPlaceholder } from "../formats/select.ts";
import { quoted } from "../formats/text.ts";
import type { FieldComparison, WorstDifference } from "./comparison.ts";
import { DEFAULT_RTOL, type Settings, TERMS } from "./rules.ts";

/** One side of a field. */
export interface Side {
  readonly values: Float64Array;
  readonly text?: ReadonlyMap<number, string>;
  readonly printed?: PrintedPrecision;
}

/** Two sides of one length, in the same order. */
export interface FieldPair {
  readonly name: string;
  readonly actual: Side;
  readonly expected: Side;
  where(index: number): string;
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size > largest && size < Infinity) largest = size;
  }
  return largest;
}

/**
 * One unit in the last printed digit. It is judged from the whole column, since %g prints 573 for
 * 573.000000, and a little is added for the rounding of both decimals to binary.
 */
function printedUnit(value: number, { digits, place }: PrintedPrecision): number {
  const size = Math.abs(value);
  return 10 ** Math.max(place, Math.floor(Math.log10(size)) - digits + 1) +
    2 * Number.EPSILON * size;
}

/** How far each value may be from the expected one. */
class Allowance {
  readonly words: string;
  /** The part that is the same for every value. */
  readonly floor: number;
  readonly #rtol: number;
  readonly #digits: number;

  constructor(
    settings: Settings,
    readonly magnitude: number,
    private readonly printed?: PrintedPrecision,
  ) {
    const given = TERMS.some((term) => settings[term] !== undefined)
      ? settings
      : { rtol: DEFAULT_RTOL };
    const { rtol = 0, atol = 0, scaled = 0, digits = 0 } = given;
    this.#rtol = rtol;
    this.#digits = printed ? digits : 0;
    this.floor = atol + scaled * magnitude;
    this.words = [
      rtol > 0 && `${numberText(rtol)} of each value`,
      atol > 0 && numberText(atol),
      scaled > 0 && `${numberText(scaled)} of the largest value`,
      this.#digits > 0 && `${numberText(digits)} in the last printed digit`,
    ].filter(Boolean).join(" + ") || "equal";
  }

  at(actual: number, expected: number): number {
    const flipped = actual < 0 ? expected > 0 : actual > 0 && expected < 0;
    const printing = this.#digits > 0 ? this.#digits * printedUnit(expected, this.printed!) : 0;
    return this.floor + printing + (flipped ? 0 : this.#rtol * Math.abs(expected));
  }
}

/** A cell that is not a finite number. "null" and "n/a" are how many programs write NaN. */
function irregular({ values, text }: Side, index: number): number | string {
  const cell = text?.get(index);
  if (cell === undefined) return values[index];
  if (/^[-–—]*$/.test(cell)) return "";
  return isPlaceholder(cell) && !isOverflow(cell) && !/^(none|\*)$/i.test(cell) ? NaN : cell;
}

function irregularsAgree(
  actual: number | string,
  expected: number | string,
  settings: Settings,
): boolean {
  if (!Object.is(actual, expected)) return false;
  if (typeof expected === "string") return !isOverflow(expected);
  return (Number.isNaN(expected) ? settings.expectNan : settings.expectInfinity) === true;
}

function explain({ actual, expected, difference, allowed, where }: WorstDifference): string {
  if (typeof actual === "number" && typeof expected === "number" && !Number.isNaN(difference)) {
    const [seen, wanted] = contrastText(actual, expected);
    const sign = Math.sign(actual) * Math.sign(expected) < 0 ? "the sign is flipped: " : "";
    return `${where}: ${sign}${seen}, expected ${wanted}; off by ${
      numberText(difference, 3)
    }, allowed ${numberText(allowed, 3)}`;
  }
  const show = (value: number | string): string =>
    typeof value === "string" ? quoted(value) : String(value);
  if (!Object.is(actual, expected)) return `${where}: ${show(actual)}, expected ${show(expected)}`;
  if (typeof actual === "string") {
    return `${where}: both hold ${show(actual)}, a number too wide for its field`;
  }
  return `${where}: both hold ${actual}, which fails without --expect-${
    Number.isNaN(actual) ? "nan" : "inf"
  }`;
}

/** Compares two fields value by value. `vacuous` tells that a field of zeros would have passed too. */
export function compareValues(
  { name, actual, expected, where }: FieldPair,
  settings: Settings,
  keepProfile = false,
): { result: FieldComparison; vacuous: boolean } {
  const as = actual.values, es = expected.values;
  const allowance = new Allowance(settings, largestMagnitude(es), expected.printed);
  let compared = 0, failed = 0, maxDifference = 0;
  let worstAt = -1, worstRatio = -1, worstDifference = -1, irregularAt = -1;
  for (let i = 0; i < es.length; i++) {
    if (!Number.isFinite(as[i]) || !Number.isFinite(es[i])) {
      if (irregularsAgree(irregular(actual, i), irregular(expected, i), settings)) continue;
      if (irregularAt < 0) irregularAt = i;
      failed++;
      continue;
    }
    compared++;
    const difference = Math.abs(as[i] - es[i]);
    const allowed = difference === 0 ? 1 : allowance.at(as[i], es[i]);
    if (difference > allowed || difference === Infinity) failed++;
    if (difference > maxDifference) maxDifference = difference;
    const ratio = difference / allowed;
    if (!(ratio < worstRatio) && (ratio !== worstRatio || difference > worstDifference)) {
      worstAt = i;
      worstRatio = ratio;
      worstDifference = difference;
    }
  }

  const index = irregularAt >= 0 ? irregularAt : worstAt;
  const worst = index < 0 ? undefined : {
    where: where(index),
    index,
    actual: actual.text?.get(index) ?? as[index],
    expected: expected.text?.get(index) ?? es[index],
    difference: irregularAt >= 0 ? NaN : worstDifference,
    allowed: irregularAt >= 0 ? 0 : allowance.at(as[index], es[index]),
  };
  const ratioAt = (i: number): number => Math.abs(as[i] - es[i]) / allowance.at(as[i], es[i]);
  const result: FieldComparison = {
    name,
    status: failed > 0 ? "fail" : "pass",
    compared,
    failed,
    tolerance: allowance.words,
    worst,
    maxDifference,
    ...(failed > 0 && { message: `${failed} of ${es.length} fail; ${explain(worst!)}` }),
    ...(keepProfile && maxDifference > 0 && { profile: envelope(es.length, ratioAt) }),
  };
  const { magnitude } = allowance;
  return { result, vacuous: magnitude > 0 && allowance.at(0, magnitude) >= magnitude };
}
