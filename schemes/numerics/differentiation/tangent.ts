import { ancestry, type Scalar, Traced } from "./graph.ts";
import * as s from "./scalar.ts";

/**
 * Forward-mode derivatives of `results`, as further values of the same trace, given the rate of
 * change of each seeded value. Other inputs are held fixed. Apply it again for higher orders.
 * Without `guardRoots`, the root of a 0 that does not move has the derivative NaN rather than 0.
 */
export function tangents(
  results: readonly Scalar[],
  seeds: ReadonlyMap<Traced, Scalar>,
  { guardRoots = true }: { readonly guardRoots?: boolean } = {},
): Scalar[] {
  const known = new Map(seeds);
  const tangentOf = (value: Scalar): Scalar => typeof value === "number" ? 0 : known.get(value)!;
  for (const value of ancestry(results)) {
    if (known.has(value)) continue;
    const rates = value.operands.map(tangentOf);
    known.set(value, rates.every((rate) => rate === 0) ? 0 : chainRule(value, rates, guardRoots));
  }
  return results.map(tangentOf);
}

/** ∂results/∂variable inside a loop's body, where `variable` was read from a field. */
export function partialDerivatives(results: readonly Scalar[], variable: Scalar): Scalar[] {
  // A computed value may be shared with an unrelated use of the same formula, so it is no variable.
  if (!(variable instanceof Traced) || variable.operation !== "input") {
    throw new RangeError("a partial derivative needs a variable that was read from a field");
  }
  return tangents(results, new Map([[variable, 1]]));
}

function chainRule(value: Traced, rates: readonly Scalar[], guardRoots: boolean): Scalar {
  const [a, b] = value.operands;
  const [da, db] = rates;
  // The slope of a root is infinite at 0, which must not spoil a point that does not move.
  const unlessAtRest = (rate: Scalar): Scalar =>
    guardRoots ? s.select(s.equal(s.add(s.abs(a), s.abs(da)), 0), 0, rate) : rate;
  switch (value.operation) {
    case "input":
    case "frozen":
      return 0;
    case "add":
      return s.add(da, db);
    case "sub":
      return s.sub(da, db);
    case "mul":
      return a === b ? s.mul(2, a, da) : s.add(s.mul(da, b), s.mul(a, db));
    case "div":
      return s.div(s.sub(da, s.mul(value, db)), b);
    case "neg":
      return s.neg(da);
    case "ifLess":
    case "ifEqual":
      return s.select({ operation: value.operation, left: a, right: b }, rates[2], rates[3]);
    case "abs":
      return s.select(s.less(a, 0), s.neg(da), da);
    case "min":
      return s.select(s.less(b, a), db, da);
    case "max":
      return s.select(s.less(a, b), db, da);
    case "sqrt":
      return unlessAtRest(s.div(da, s.mul(2, value)));
    case "pow": {
      const alongBase = da === 0 ? 0 : s.mul(b, s.pow(a, s.sub(b, 1)), da);
      const alongExponent = db === 0 ? 0 : s.mul(value, s.log(a), db);
      return s.add(
        typeof b === "number" && b > 1 ? alongBase : unlessAtRest(alongBase),
        guardRoots ? s.select(s.equal(value, 0), 0, alongExponent) : alongExponent,
      );
    }
    case "exp":
      return s.mul(value, da);
    case "log":
      return s.div(da, a);
    case "log1p":
      return s.div(da, s.add(1, a));
    case "sin":
      return s.mul(s.cos(a), da);
    case "cos":
      return s.neg(s.mul(s.sin(a), da));
    case "tan":
      return s.mul(s.add(1, s.square(value)), da);
    case "asin":
      return s.div(da, s.sqrt(s.mul(s.sub(1, a), s.add(1, a))));
    case "acos":
      return s.neg(s.div(da, s.sqrt(s.mul(s.sub(1, a), s.add(1, a)))));
    case "atan":
      return s.div(da, s.add(1, s.square(a)));
    case "atan2":
      return s.div(s.sub(s.mul(b, da), s.mul(a, db)), s.add(s.square(a), s.square(b)));
    case "sinh":
      return s.mul(s.cosh(a), da);
    case "cosh":
      return s.mul(s.sinh(a), da);
    case "tanh":
      return s.mul(s.sub(1, s.square(value)), da);
  }
}
