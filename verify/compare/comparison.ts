/**
 * A value passes when |actual − expected| is at most the sum of the terms that are given. With none
 * given, `rtol` is 1e-9.
 */
export interface FieldTolerance {
  /** Times the expected value. It never excuses a change of sign. */
  readonly rtol?: number;
  readonly atol?: number;
  /** Times the largest magnitude in the expected field. */
  readonly scaled?: number;
  /** Times one unit in the last digit that the expected file prints. */
  readonly digits?: number;
}

/** How to treat the fields that match a pattern. */
export interface FieldRule extends FieldTolerance {
  /** A field's name, `table/column` or `file:name`; `*` stands for any text. */
  readonly field: string;
  readonly ignore?: boolean;
  /** NaN passes where both sides have it. */
  readonly expectNan?: boolean;
  /** An infinity passes where both sides have it, with one sign. */
  readonly expectInfinity?: boolean;
}

/** The tolerances for all fields, and the exceptions. */
export interface CompareOptions extends FieldTolerance {
  /** Each overrides the settings that it states, the last one winning. One that matches nothing is an error. */
  readonly fields?: readonly FieldRule[];
  /** Patterns of paths within the folders to leave out. */
  readonly ignoreFiles?: readonly string[];
  /** Whether to keep each field's `profile`. */
  readonly profiles?: boolean;
}

/** The value that is furthest outside its tolerance, or nearest to it. */
export interface WorstDifference {
  /** Such as "row 12" or "point 7 at (0.5, 1, 0), component 2", in the expected file. */
  readonly where: string;
  /** The position among the expected values, from 0, in row-major order. */
  readonly index: number;
  readonly actual: number | string;
  readonly expected: number | string;
  /** NaN when the two are not both finite numbers. */
  readonly difference: number;
  readonly allowed: number;
}

/** The outcome for one column, array or other part of a file. */
export interface FieldComparison {
  /** The path within the folders; absent when two files are compared. */
  readonly file?: string;
  readonly name: string;
  readonly status: "pass" | "fail";
  /** How many pairs of finite numbers were compared. */
  readonly compared: number;
  /** How many values failed. */
  readonly failed: number;
  /** The rule in words. */
  readonly tolerance?: string;
  readonly worst?: WorstDifference;
  /** The largest |actual − expected|, which need not be the worst against its tolerance. */
  readonly maxDifference?: number;
  /** Why it failed. */
  readonly message?: string;
  /** The difference over its tolerance along the field, thinned for a plot. */
  readonly profile?: { readonly index: readonly number[]; readonly value: readonly number[] };
}

/** The outcome of comparing two files or folders. */
export interface Comparison {
  readonly status: "pass" | "fail";
  readonly fields: readonly FieldComparison[];
  readonly warnings: readonly string[];
}

/** The outcome for something that is missing, extra or of the wrong size. */
export function mismatch(name: string, message: string): FieldComparison {
  return { name, status: "fail", compared: 0, failed: 0, message };
}
