import assert from "node:assert/strict";
import { compileExpression } from "./evaluate.ts";

Deno.test("compileExpression follows the precedence of written mathematics", () => {
  const expected = {
    "-x^2": -9,
    "-x**2": -9,
    "2^x^2": 512,
    "2**-y": 0.25,
    "1/2*x": 1.5,
    "12/x/y": 2,
    "x - y - 1": 0,
    "+x*-y": -6,
    "1.5d2 + 1.D-1*10 + 2.e0": 153,
    "2.*x + 1./y + 2.**y": 10.5,
    "x +\n y": 5,
    "max(x, y) + pow(y, x) + abs(-y)": 13,
    "cos(pi) + log(e)": 0,
    "atan2(0, -x)": Math.PI,
  };
  for (const [text, value] of Object.entries(expected)) {
    assert.equal(compileExpression(text, ["x", "y"])([3, 2]), value, text);
  }
});

Deno.test("compileExpression lets a variable hide a constant, and gives NaN off the real line", () => {
  assert.equal(compileExpression("2*e", ["e"])([4]), 8);
  assert.equal(compileExpression("sqrt(x)", ["x"])([-1]), NaN);
});

Deno.test("compileExpression refuses all but arithmetic, and says why", () => {
  const refused = {
    "sin(pii*x)": /unknown name "pii".*did you mean "pi"/,
    "ln(x)": /did you mean "log"/,
    "constructor(x)": /unknown function "constructor"/,
    "toString": /unknown name/,
    "sin": /is a function/,
    "x(2)": /is not a function/,
    "log(x, 2)": /takes 1 argument, but has 2/,
    "1/2x": /operator is missing/,
    "x + 5%": /unexpected "%" at character 6/,
    "x # y": /unexpected "#"/,
    "x = 1": /unexpected "="/,
    "x.length": /not arithmetic/,
    "x mod 2": /not arithmetic/,
    "true": /finite number/,
    "1e999": /finite number/,
    "(x": /Parenthesis \) expected/,
    " ": /empty/,
    ["(".repeat(20000) + "x" + ")".repeat(20000)]: /nested/,
  };
  for (const [text, message] of Object.entries(refused)) {
    assert.throws(() => compileExpression(text, ["x"]), { name: "InputError", message });
  }
});
