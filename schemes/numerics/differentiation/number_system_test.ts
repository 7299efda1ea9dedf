import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import type { Scalar } from "./graph.ts";
import type { NumberSystem } from "./number_system.ts";
import * as s from "./scalar.ts";
import { partialDerivatives } from "./tangent.ts";
import { pointResidual } from "./testing.ts";
import { Workspace } from "./workspace.ts";

const { sin, cos, tan, exp, log, sinh, cosh, tanh, sqrt, LN2 } = Math;

/** f as a map from the planes of its argument to those of its value. */
function lifted(system: NumberSystem, f: (x: Scalar) => Scalar) {
  const workspace = new Workspace(system);
  const [x, y] = [workspace.field(3), workspace.field(3)];
  const run = workspace.loop(3, (turn) => turn.write(y, [f(turn.read(x)[0])]));
  return (...planes: number[]) => {
    x.planes.forEach((plane, p) => plane.fill(planes[p] ?? 0));
    run();
    // Both lanes and the odd last turn.
    for (const plane of y.planes) assert.deepEqual([plane[1], plane[2]], [plane[0], plane[0]]);
    return y.planes.map((plane) => plane[0]);
  };
}

function assertClose(actual: number[], expected: number[], tolerance = 1e-12) {
  expected.forEach((value, i) => {
    const close = Math.abs(actual[i] - value) <= tolerance * (1 + Math.abs(value));
    assert.ok(close, `entry ${i} is ${actual[i]}, not ${value}`);
  });
}

const power = (n: number) => (x: number) =>
  [1, n, n * (n - 1), n * (n - 1) * (n - 2)].map((c, k) => c * x ** (n - k));
const arcsine = (x: number) => {
  const c = 1 - x * x;
  return [Math.asin(x), c ** -0.5, x * c ** -1.5, (1 + 2 * x * x) * c ** -2.5];
};
const arctangent = (x: number) => {
  const c = 1 + x * x;
  return [Math.atan(x), 1 / c, -2 * x / c ** 2, (6 * x * x - 2) / c ** 3];
};
const from = (constant: number, f: number[]) => f.map((d, k) => (k === 0 ? constant : 0) - d);

/** Each function with its value and first three derivatives in closed form, on 0 < x < 1. */
const CLOSED_FORMS: Record<string, [(x: Scalar) => Scalar, (x: number) => number[]]> = {
  sqrt: [s.sqrt, power(0.5)],
  reciprocal: [(x) => s.div(1, x), power(-1)],
  quotient: [(x) => s.div(s.pow(x, 5), s.square(x)), power(3)],
  "a negative whole power": [(x) => s.pow(s.neg(x), -4), power(-4)],
  "a fractional power": [(x) => s.pow(x, 1.4), power(1.4)],
  "a varying exponent": [(x) => s.pow(2, x), (x) => [0, 1, 2, 3].map((k) => LN2 ** k * 2 ** x)],
  "x^x": [(x) => s.pow(x, x), (x) => {
    const l = 1 + log(x);
    return [1, l, l * l + 1 / x, l ** 3 + 3 * l / x - 1 / x ** 2].map((c) => c * x ** x);
  }],
  exp: [s.exp, (x) => Array(4).fill(exp(x))],
  log: [s.log, (x) => [log(x), ...power(-1)(x).slice(0, 3)]],
  log1p: [s.log1p, (x) => [log(1 + x), ...power(-1)(1 + x).slice(0, 3)]],
  sin: [s.sin, (x) => [sin(x), cos(x), -sin(x), -cos(x)]],
  cos: [s.cos, (x) => [cos(x), -sin(x), -cos(x), sin(x)]],
  tan: [
    s.tan,
    (x) => [tan(x), ...[1, 2 * tan(x), 2 + 6 * tan(x) ** 2].map((c) => c / cos(x) ** 2)],
  ],
  asin: [s.asin, arcsine],
  acos: [s.acos, (x) => from(Math.PI / 2, arcsine(x))],
  atan: [s.atan, arctangent],
  atan2: [(x) => s.atan2(s.square(x), s.neg(x)), (x) => from(Math.PI, arctangent(x))],
  sinh: [s.sinh, (x) => [sinh(x), cosh(x), sinh(x), cosh(x)]],
  cosh: [s.cosh, (x) => [cosh(x), sinh(x), cosh(x), sinh(x)]],
  tanh: [s.tanh, (x) => {
    const t = tanh(x);
    return [t, ...[1, -2 * t, 6 * t * t - 2].map((c) => c / cosh(x) ** 2)];
  }],
  abs: [(x) => s.mul(s.abs(s.neg(x)), s.abs(x), x), power(3)],
  min: [(x) => s.min(x, s.pow(x, 3), 2), power(3)],
  max: [(x) => s.max(s.pow(x, 3), s.square(x), -1), power(2)],
  select: [(x) => s.select(s.greater(x, 0), s.sqrt(x), s.sqrt(s.neg(x))), power(0.5)],
  frozen: [(x) => s.mul(s.frozen(x), x), (x) => [x * x, x, 0, 0]],
};

const between = (min: number, max: number) =>
  fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => n / 1000);

for (const [name, [f, closedForm]] of Object.entries(CLOSED_FORMS)) {
  Deno.test(`lift gives the closed-form derivatives of ${name} in every number system`, async () => {
    const real = lifted({ kind: "real" }, f);
    const complex = lifted({ kind: "complex" }, f);
    const dual = lifted({ kind: "dual", directions: 2 }, f);
    const taylor = lifted({ kind: "taylor", order: 3 }, f);
    const multidual = lifted({ kind: "multidual", order: 3 }, f);
    const rates = fc.array(between(-1, 1), { minLength: 7, maxLength: 7 });
    const agrees = fc.property(between(0.1, 0.9), rates, (x, [a, b, ab, c, ac, bc, abc]) => {
      const [f0, f1, f2, f3] = closedForm(x);
      assert.deepEqual(real(x), [f(x)]);
      assertClose(dual(x, a, b), [f0, f1 * a, f1 * b]);
      const [re, im] = complex(x, 1e-30);
      assertClose([re, 1e30 * im], [f0, f1]);
      // A finite step shows the higher terms: f(x + ih) = f − h²f″/2 + i(hf′ − h³f‴/6) + O(h⁴).
      const h = 1e-3 * x;
      const [farRe, farIm] = complex(x, h);
      assertClose([farRe, farIm / h], [f0 - h * h * f2 / 2, f1 - h * h * f3 / 6], 1e-8);
      // Faà di Bruno's formula.
      assertClose(taylor(x, a, b, c), [
        f0,
        f1 * a,
        f2 * a * a + f1 * b,
        f3 * a ** 3 + 3 * f2 * a * b + f1 * c,
      ], 1e-11);
      assertClose(multidual(x, a, b, ab, c, ac, bc, abc), [
        ...[f0, f1 * a, f1 * b, f2 * a * b + f1 * ab],
        ...[f1 * c, f2 * a * c + f1 * ac, f2 * b * c + f1 * bc],
        f3 * a * b * c + f2 * (ab * c + ac * b + bc * a) + f1 * abc,
      ], 1e-11);
    });
    await fc.assert(agrees, { seed: 5, numRuns: 25 });
  });
}

Deno.test("lift gives a fluid at rest a finite derivative, but not the root of a moving zero", () => {
  for (const f of [s.sqrt, (x: Scalar) => s.pow(x, 1 / 3), (x: Scalar) => s.pow(x, 1.5)]) {
    assertClose(lifted({ kind: "complex" }, f)(0, 0), [0, 0]);
    assertClose(lifted({ kind: "taylor", order: 3 }, f)(0), [0, 0, 0, 0]);
  }
  const drag = (u: Scalar) => s.mul(u, s.sqrt(s.square(u)));
  assertClose(lifted({ kind: "dual", directions: 1 }, drag)(0, 1), [0, 0]);
  assert.equal(lifted({ kind: "dual", directions: 1 }, s.sqrt)(0, 1)[1], Infinity);
});

Deno.test("lift takes a negative base to a whole power that is known only at run time", () => {
  const residual = pointResidual(2, ([x, n]) => [s.pow(x, s.frozen(n)), 0]);
  assertClose([...residual.complexStep([-2, 3], [1, 0])], [12]);
  assertClose([...residual.derivative([-2, 3], [[1, 0], [1, 0]])], [-12]);
});

Deno.test("partialDerivatives can itself be differentiated", () => {
  const slope = (x: Scalar) => partialDerivatives([s.sqrt(x)], x)[0];
  assertClose(lifted({ kind: "taylor", order: 1 }, slope)(2, 1), [0.5 / sqrt(2), -0.125 / sqrt(2)]);
  const computed = (x: Scalar) => partialDerivatives([x], s.sin(x))[0];
  assert.throws(() => lifted({ kind: "real" }, computed), /read from a field/);
});
