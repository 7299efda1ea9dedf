// The arithmetic in which pointwise functions are written. On plain numbers it returns plain
// numbers. Sums and products keep their written order. A factor that is the plain number 0 removes
// its term, which is how the derivatives of constant data cost nothing.
import { apply, type Scalar, Traced } from "./graph.ts";

/** A comparison, for `select`. */
export interface Condition {
  readonly operation: "ifLess" | "ifEqual";
  readonly left: Scalar;
  readonly right: Scalar;
}

function isNegation(a: Scalar): a is Traced & { operation: "neg" } {
  return a instanceof Traced && a.operation === "neg";
}

function addTwo(a: Scalar, b: Scalar): Scalar {
  if (a === 0 && b instanceof Traced) return b;
  if (b === 0 && a instanceof Traced) return a;
  if (isNegation(b)) return sub(a, b.operands[0]);
  if (isNegation(a)) return sub(b, a.operands[0]);
  return apply("add", a, b);
}

function mulTwo(a: Scalar, b: Scalar): Scalar {
  if (typeof b === "number" && a instanceof Traced) return mulTwo(b, a);
  if (b instanceof Traced) {
    if (a === 0) return 0;
    if (a === 1) return b;
    if (a === -1) return neg(b);
  }
  // Signs move outwards, where sums absorb them and more products turn out to be equal.
  if (isNegation(a)) return neg(mulTwo(a.operands[0], b));
  if (isNegation(b)) return neg(mulTwo(a, b.operands[0]));
  return apply("mul", a, b);
}

/** The sum of any number of terms. */
export function add(...terms: readonly Scalar[]): Scalar {
  return terms.reduce(addTwo, 0);
}

/** a − b. */
export function sub(a: Scalar, b: Scalar): Scalar {
  if (b === 0 && a instanceof Traced) return a;
  if (a === 0 && b instanceof Traced) return neg(b);
  return isNegation(b) ? addTwo(a, b.operands[0]) : apply("sub", a, b);
}

/** The product of any number of factors. */
export function mul(...factors: readonly Scalar[]): Scalar {
  return factors.reduce(mulTwo, 1);
}

/** a / b. */
export function div(a: Scalar, b: Scalar): Scalar {
  if (a === 0 && b instanceof Traced) return 0;
  return b === 1 && a instanceof Traced ? a : apply("div", a, b);
}

/** −a. */
export function neg(a: Scalar): Scalar {
  return isNegation(a) ? a.operands[0] : apply("neg", a);
}

/** a². */
export function square(a: Scalar): Scalar {
  return mulTwo(a, a);
}

/** (a + b) / 2. */
export function mean(a: Scalar, b: Scalar): Scalar {
  return mulTwo(0.5, addTwo(a, b));
}

/** The inner product of two vectors. */
export function dot(a: readonly Scalar[], b: readonly Scalar[]): Scalar {
  if (a.length !== b.length) {
    throw new RangeError(`dot needs vectors of one length, but got ${a.length} and ${b.length}`);
  }
  return add(...a.map((entry, i) => mulTwo(entry, b[i])));
}

/** A power. A plain whole exponent becomes multiplications, and ½ a square root. */
export function pow(base: Scalar, exponent: Scalar): Scalar {
  if (exponent === 0.5) return sqrt(base);
  if (typeof exponent !== "number" || !Number.isSafeInteger(exponent)) {
    return apply("pow", base, exponent);
  }
  if (exponent < 0) return div(1, pow(base, -exponent));
  if (exponent === 0) return 1;
  return mulTwo(square(pow(base, Math.floor(exponent / 2))), exponent % 2 === 1 ? base : 1);
}

/** a < b. Comparisons look at values alone, never at derivatives or imaginary parts. */
export function less(a: Scalar, b: Scalar): Condition {
  return { operation: "ifLess", left: a, right: b };
}

/** a > b. */
export function greater(a: Scalar, b: Scalar): Condition {
  return less(b, a);
}

/** a = b. */
export function equal(a: Scalar, b: Scalar): Condition {
  return { operation: "ifEqual", left: a, right: b };
}

/** `yes` where the condition holds, else `no`. Both are computed; a NaN in the other is harmless. */
export function select(condition: Condition, yes: Scalar, no: Scalar): Scalar {
  const { operation, left, right } = condition;
  if (yes === no) return yes;
  if (typeof left === "number" && typeof right === "number") {
    return apply(operation, left, right, 1, 0) ? yes : no;
  }
  return apply(operation, left, right, yes, no);
}

/** The smallest argument, or NaN if any is NaN. A tie takes the derivative of the first. */
export function min(first: Scalar, ...others: readonly Scalar[]): Scalar {
  return others.reduce((a, b) => apply("min", a, b), first);
}

/** The largest argument, or NaN if any is NaN. A tie takes the derivative of the first. */
export function max(first: Scalar, ...others: readonly Scalar[]): Scalar {
  return others.reduce((a, b) => apply("max", a, b), first);
}

/** The angle of the point (x, y). */
export function atan2(y: Scalar, x: Scalar): Scalar {
  return apply("atan2", y, x);
}

type Unary = (a: Scalar) => Scalar;

/** The value of `a` with no derivatives: a sensor or a time step that a Jacobian holds fixed. */
export const frozen: Unary = (a) => apply("frozen", a);
/** |a|, whose slope at 0 is taken as 1. */
export const abs: Unary = (a) => apply("abs", a);
/** √a. Where a and its derivative both vanish, as for the speed at rest, the derivative is 0. */
export const sqrt: Unary = (a) => apply("sqrt", a);
/** The exponential. */
export const exp: Unary = (a) => apply("exp", a);
/** The natural logarithm. */
export const log: Unary = (a) => apply("log", a);
/** log(1 + a), accurate for small a. */
export const log1p: Unary = (a) => apply("log1p", a);
/** The sine. */
export const sin: Unary = (a) => apply("sin", a);
/** The cosine. */
export const cos: Unary = (a) => apply("cos", a);
/** The tangent. */
export const tan: Unary = (a) => apply("tan", a);
/** The inverse sine. */
export const asin: Unary = (a) => apply("asin", a);
/** The inverse cosine. */
export const acos: Unary = (a) => apply("acos", a);
/** The inverse tangent. */
export const atan: Unary = (a) => apply("atan", a);
/** The hyperbolic sine. */
export const sinh: Unary = (a) => apply("sinh", a);
/** The hyperbolic cosine. */
export const cosh: Unary = (a) => apply("cosh", a);
/** The hyperbolic tangent. */
export const tanh: Unary = (a) => apply("tanh", a);
