import { InputError } from "../engine/input_error.ts";
import type { CheckConfig } from "./config_schema.ts";

/** One number from many. A NaN or an infinity anywhere gives NaN, whichever entry is asked for. */
export function reduced(
  values: Float64Array,
  how: NonNullable<CheckConfig["reduce"]>,
  weights?: Float64Array,
): number {
  if (!values.every(Number.isFinite)) return NaN;
  if (weights && (weights.length !== values.length || !weights.every((weight) => weight >= 0))) {
    throw new InputError(`expected ${values.length} weights, none of them negative`);
  }
  const sum = (term: (value: number) => number): number =>
    values.reduce((total, value, i) => total + (weights?.[i] ?? 1) * term(value), 0);
  const mean = (term: (value: number) => number): number => sum(term) / sum(() => 1);
  switch (how) {
    case "first":
      return values[0];
    case "last":
      return values[values.length - 1];
    case "min":
      return values.reduce((a, b) => Math.min(a, b));
    case "max":
      return values.reduce((a, b) => Math.max(a, b));
    case "sum":
      return sum((value) => value);
    case "mean":
      return mean((value) => value);
    case "l1":
      return mean(Math.abs);
    case "l2":
      return Math.sqrt(mean((value) => value * value));
    case "linf":
      return values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  }
}
