// Complex arithmetic for the complex step (Squire and Trapp 1998). It is exact for a step of any
// size, and no formula loses a tiny imaginary part by adding it to a real one. Branches follow the
// real part.
import { ancestry, apply, type Primitive, type Scalar, type Traced } from "./graph.ts";
import * as s from "./scalar.ts";

type Pair = readonly [re: Scalar, im: Scalar];

const ONE: Pair = [1, 0];

/** The real and imaginary parts of `results`, given the imaginary parts of some inputs. */
export function complexParts(
  results: readonly Scalar[],
  imaginary: ReadonlyMap<Traced, Scalar>,
): Pair[] {
  const known = new Map<Traced, Pair>();
  const partsOf = (value: Scalar): Pair =>
    typeof value === "number" ? [value, 0] : known.get(value)!;
  for (const value of ancestry(results)) {
    const operands = value.operands.map(partsOf);
    if (value.operation === "input") known.set(value, [value, imaginary.get(value) ?? 0]);
    else if (operands.some(([, im]) => im !== 0)) known.set(value, rule(value.operation, operands));
    else known.set(value, [apply(value.operation, ...operands.map(([re]) => re)), 0]);
  }
  return results.map(partsOf);
}

function rule(operation: Primitive, operands: readonly Pair[]): Pair {
  const [a, b] = operands;
  const [x, y] = a;
  switch (operation) {
    case "add":
      return [s.add(x, b[0]), s.add(y, b[1])];
    case "sub":
      return [s.sub(x, b[0]), s.sub(y, b[1])];
    case "mul":
      return product(a, b);
    case "div":
      return quotient(a, b);
    case "neg":
      return [s.neg(x), s.neg(y)];
    case "frozen":
      return [x, 0];
    case "ifLess":
    case "ifEqual":
      return choose({ operation, left: x, right: b[0] }, operands[2], operands[3]);
    case "abs":
      return [s.abs(x), s.select(s.less(x, 0), s.neg(y), y)];
    case "min":
      return [s.min(x, b[0]), s.select(s.less(b[0], x), b[1], y)];
    case "max":
      return [s.max(x, b[0]), s.select(s.less(x, b[0]), b[1], y)];
    case "sqrt":
      return root(a);
    case "pow":
      return power(a, b);
    case "exp":
      return exponential(a);
    case "log":
      return logarithm(a);
    case "log1p": {
      const slope = s.div(y, s.add(1, x));
      return [s.add(s.log1p(x), s.mul(0.5, s.log1p(s.square(slope)))), s.atan(slope)];
    }
    case "sin":
      return [s.mul(s.sin(x), s.cosh(y)), s.mul(s.cos(x), s.sinh(y))];
    case "cos":
      return [s.mul(s.cos(x), s.cosh(y)), s.neg(s.mul(s.sin(x), s.sinh(y)))];
    case "tan":
      return quotient([s.tan(x), s.tanh(y)], [1, s.neg(s.mul(s.tan(x), s.tanh(y)))]);
    case "asin":
      return angle(a, otherSide(a));
    case "acos":
      return angle(otherSide(a), a);
    case "atan":
      return inverseTangent(a);
    case "atan2":
      return angle(a, b);
    case "sinh":
      return [s.mul(s.sinh(x), s.cos(y)), s.mul(s.cosh(x), s.sin(y))];
    case "cosh":
      return [s.mul(s.cosh(x), s.cos(y)), s.mul(s.sinh(x), s.sin(y))];
    case "tanh":
      return quotient([s.tanh(x), s.tan(y)], [1, s.mul(s.tanh(x), s.tan(y))]);
  }
}

function choose(condition: s.Condition, yes: Pair, no: Pair): Pair {
  return [s.select(condition, yes[0], no[0]), s.select(condition, yes[1], no[1])];
}

function product([a, b]: Pair, [c, d]: Pair): Pair {
  return [s.sub(s.mul(a, c), s.mul(b, d)), s.add(s.mul(a, d), s.mul(b, c))];
}

function quotient([a, b]: Pair, [c, d]: Pair): Pair {
  const ratio = s.div(d, c);
  const divisor = s.add(c, s.mul(d, ratio));
  return [s.div(s.add(a, s.mul(b, ratio)), divisor), s.div(s.sub(b, s.mul(a, ratio)), divisor)];
}

function modulus([x, y]: Pair): Scalar {
  return s.sqrt(s.add(s.square(x), s.square(y)));
}

function root(z: Pair): Pair {
  const [x, y] = z;
  const larger = s.sqrt(s.mean(modulus(z), s.abs(x)));
  const smaller = s.select(s.equal(larger, 0), 0, s.div(y, s.mul(2, larger)));
  const signedLarger = s.select(s.less(y, 0), s.neg(larger), larger);
  return choose(s.less(x, 0), [s.abs(smaller), signedLarger], [larger, smaller]);
}

function exponential([x, y]: Pair): Pair {
  return [s.mul(s.exp(x), s.cos(y)), s.mul(s.exp(x), s.sin(y))];
}

function logarithm(z: Pair): Pair {
  return [s.log(modulus(z)), s.atan2(z[1], z[0])];
}

function power(base: Pair, exponent: Pair): Pair {
  // An exponent that is read at run time may be whole, and then a negative base is allowed.
  const sign = typeof exponent[0] === "number" ? 1 : s.select(s.less(base[0], 0), -1, 1);
  const principal = exponential(product(exponent, logarithm(product([sign, 0], base))));
  const result = product([sign === 1 ? 1 : s.pow(sign, exponent[0]), 0], principal);
  return choose(s.equal(modulus(base), 0), [s.pow(0, exponent[0]), 0], result);
}

/** √(1 − z²). */
function otherSide(z: Pair): Pair {
  return root(product(rule("sub", [ONE, z]), rule("add", [ONE, z])));
}

function inverseTangent([x, y]: Pair): Pair {
  return [
    s.mul(0.5, s.atan2(s.mul(2, x), s.sub(1, s.add(s.square(x), s.square(y))))),
    s.mul(0.25, s.log1p(s.div(s.mul(4, y), s.add(s.square(x), s.square(s.sub(1, y)))))),
  ];
}

/** atan2, as the angle of the real parts plus the small angle that is left after rotating by it. */
function angle([y, dy]: Pair, [x, dx]: Pair): Pair {
  const across: Pair = [0, s.sub(s.mul(x, dy), s.mul(y, dx))];
  const along: Pair = [s.dot([x, y], [x, y]), s.dot([x, y], [dx, dy])];
  const [re, im] = inverseTangent(quotient(across, along));
  return [s.add(s.atan2(y, x), re), im];
}
