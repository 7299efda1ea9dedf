import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { parsePrintedNumber } from "./printed_number.ts";
import { SEEDED } from "./testing.ts";

Deno.test("parsePrintedNumber reads what C, Fortran and Windows print", () => {
  const forms = {
    "1.0D-03": 1e-3,
    "1.0-100": 1e-100,
    "-0.25+101": -2.5e100,
    "2.5q+2": 250,
    " 2.0E+001 ": 20,
    "208896.": 208896,
    "+.5": 0.5,
    "−1.5": -1.5,
    "-0": -0,
    "1e999": Infinity,
    "-Infinity": -Infinity,
    "1.#INF00": Infinity,
    "****": NaN,
    "-nan(ind)": NaN,
    "NaNQ": NaN,
    "-1.#IND": NaN,
    "4.9e-324": 5e-324,
  };
  for (const [text, value] of Object.entries(forms)) {
    assert.equal(parsePrintedNumber(text), value, text);
  }
  assert.equal(parsePrintedNumber("-1,5e3", { decimal: "comma" }), -1500);
});

Deno.test("parsePrintedNumber takes nothing that is only partly a number", () => {
  for (
    const text of [
      "",
      ".",
      "-",
      "1e",
      "1e-",
      "1.0-1",
      "2024-100",
      "1.5-020",
      "0x10",
      "1_000",
      "1,5",
      "1.2.3",
      "1 2",
      "5%",
      "e5",
    ]
  ) {
    assert.equal(parsePrintedNumber(text), undefined, text);
  }
});

Deno.test("parsePrintedNumber rounds as the language does, at any length and exponent", () => {
  const digits = fc.array(fc.integer({ min: 0, max: 9 }), {
    minLength: 1,
    maxLength: 26,
    size: "max",
  });
  fc.assert(
    fc.property(digits, fc.integer({ min: -330, max: 310 }), (list, exponent) => {
      const text = `${list[0]}.${list.slice(1).join("")}e${exponent}`;
      assert.equal(parsePrintedNumber(text), Number(text));
    }),
    { ...SEEDED, numRuns: 10_000 },
  );
});

Deno.test("parsePrintedNumber breaks ties between two doubles as the language does", () => {
  for (let k = 0n; k < 200n; k++) {
    const tie = 2n ** 53n + 2n * k + 1n;
    for (
      const text of [`${tie}`, `${tie}.000`, `${tie}.0001`, `${tie * 5n}e-1`, `${tie * 625n}e-4`]
    ) {
      assert.equal(parsePrintedNumber(text), Number(text), text);
    }
  }
});
