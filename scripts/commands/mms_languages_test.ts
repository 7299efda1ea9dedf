// Printed code, compiled and run, against forcings that are derived here without the tool.
import assert from "node:assert/strict";
import { manufacture } from "../../verify/mms/manufacture.ts";
import { type LanguageName, printManufactured } from "../../verify/mms/print.ts";
import type { ManufacturedProblem } from "../../verify/mms/problem.ts";
import { skippedUnless } from "../testing.ts";
import { runPrinted, TOOLCHAINS } from "./mms_testing.ts";

const { sin, cos, exp, log, sqrt, PI } = Math;
const [x, y, z, t] = [0.3, -0.7, 0.45, 0.2];

type Example = [problem: ManufacturedProblem, expected: Record<string, number[]>];

const named = Object.entries<string>;

/** Compressible flow in primitive form, from the derivatives of five plane waves. */
function planeWaves(): Example {
  const [gamma, Pr, mu] = [1.3, 0.7, 0.05];
  const waves = [[1, 2, 3, -1], [2, -1, 1, 3], [-3, 1, 2, 1], [1, 3, -2, 2], [2, 2, 1, -3]];
  const [rho, ...others] = waves.map((k, n) => {
    const phase = k[0] * x + k[1] * y + k[2] * z + k[3] * t;
    return {
      value: 2 + n + 0.5 * sin(phase),
      d: (i: number) => 0.5 * k[i] * cos(phase),
      dd: (i: number, j: number) => -0.5 * k[i] * k[j] * sin(phase),
    };
  });
  const [v, p] = [others.slice(0, 3), others[3]];
  const sum = (term: (j: number) => number) => term(0) + term(1) + term(2);
  const material = (f: typeof p) => f.d(3) + sum((j) => v[j].value * f.d(j));
  const dilatation = sum((j) => v[j].d(j));
  const mass = material(rho) + rho.value * dilatation;
  const force = (i: number) =>
    rho.value * material(v[i]) + p.d(i) - mu * sum((j) => v[i].dd(j, j) + v[j].dd(i, j) / 3);
  const strain = sum((i) => sum((j) => (v[i].d(j) + v[j].d(i)) * v[i].d(j)));
  const theta = p.value / rho.value;
  const thetaLaplacian =
    sum((j) =>
      p.dd(j, j) - theta * rho.dd(j, j) - 2 * rho.d(j) * (p.d(j) - theta * rho.d(j)) / rho.value
    ) / rho.value;
  const heating = (material(p) + gamma * p.value * dilatation) / (gamma - 1) -
    mu * (strain - 2 / 3 * dilatation ** 2) - mu * gamma / ((gamma - 1) * Pr) * thetaLaplacian;
  const kinetic = sum((j) => v[j].value ** 2) / 2;
  const solution = ["rho", "u", "v", "w", "p"].map((name, n) => {
    const phase = ["x", "y", "z", "t"].map((axis, i) => `${waves[n][i]}*${axis}`).join(" + ");
    return [name, `${2 + n} + 1/2*sin(${phase})`] as const;
  });
  const parameters = named({ gamma: `${gamma}`, Pr: `${Pr}`, mu: `${mu}` });
  return [{ pde: "compressible-navier-stokes", solution, parameters }, {
    solution: [rho, ...others].map(({ value }) => value),
    conserved: [
      rho.value,
      ...v.map(({ value }) => rho.value * value),
      p.value / (gamma - 1) + rho.value * kinetic,
    ],
    forcing: [
      mass,
      ...v.map(({ value }, i) => force(i) + value * mass),
      heating + sum((i) => v[i].value * force(i)) + kinetic * mass,
    ],
  }];
}

// Each is reserved, or clashes with another name, in at least one language.
const AWKWARD_NAMES = [
  ..."a A T X Pi Sin dp merge real end values tmp1 TMP2 p7 p7_forcing".split(" "),
  ..."double int I NAN M_PI linux y0 gamma fabs lambda np None Math const new".split(" "),
  "a_name_of_thirty_one_characters",
];

const EXAMPLES: Example[] = [
  planeWaves(),
  [{ pde: "poisson", solution: named({ u: "sin(pi*x)*y^3" }), gradient: true }, {
    solution: [sin(PI * x) * y ** 3],
    gradient: [PI * cos(PI * x) * y ** 3, 3 * sin(PI * x) * y * y],
    forcing: [sin(PI * x) * (PI * PI * y ** 3 - 6 * y)],
  }],
  [{
    pde: "advection-diffusion",
    solution: named({ u: "exp(2*x - t)*cos(y)" }),
    parameters: named({ vx: "1/3", vy: "y", nu: "0.1 + x" }),
  }, { forcing: [exp(2 * x - t) * ((2 / 3 - 2 - 3 * (0.1 + x)) * cos(y) - y * sin(y))] }],
  [{ pde: "burgers", solution: named({ u: "sin(x + y - t)" }), parameters: named({ nu: "0.1" }) }, {
    forcing: [-cos(x + y - t) + sin(2 * (x + y - t)) + 0.2 * sin(x + y - t)],
  }],
  // The Taylor–Green vortex needs no forcing.
  [{
    pde: "incompressible-navier-stokes",
    solution: named({ u: "dy(psi)", v: "-dx(psi)", p: "(cos(2*x) + cos(2*y))*exp(-4*nu*t)/4" }),
    parameters: named({ psi: "sin(x)*sin(y)*exp(-2*nu*t)", nu: "0.1" }),
  }, { forcing: [0, 0] }],
  [{
    pde: "incompressible-navier-stokes",
    solution: named({ u: "x^2*t", v: "x*z", w: "1", p: "y*z" }),
    parameters: named({ nu: "0.1" }),
    massSource: true,
  }, {
    solution: [x * x * t, x * z, 1, y * z],
    forcing: [x * x + 2 * x ** 3 * t * t - 0.2 * t, x * x * t * z + x + z, y, 2 * x * t],
  }],
  [{
    pde: [
      "-x^1.5 + (-y)^1.5 + (x^1.5)^2.5 + x^1.5^2.5 + x^-0.3 + 2^-y",
      "u - (y - 1/2) - -3*y + 1/(x/y) + x/(y*3) + 1e-7*x + 1e21*x/1e22",
      "diff(y^n, y, 2) + diff(sin(2*x), x, 4) = -u",
      "dy(abs(y)^3) + sign(y) + min(x, y) + dx(max(x^2, y))",
      "dx(asin(x) + 2*acos(x) + atan(x) + atan2(y, x) + log10(x) + x^x)",
      "dx(tan(x) + sinh(x) + cosh(x) + tanh(x) + sqrt(x) + e^x)",
      // Nothing here is shared, so each base and exponent is printed in place.
      "(x + 2)^0.7 + (x^1.1)^2.3 + 3^(x*y) + (2*x)^(-1/3)",
    ],
    solution: named({ u: "x" }),
    parameters: named({ n: "3" }),
  }, {
    forcing: [
      -(x ** 1.5) + (-y) ** 1.5 + x ** 3.75 + x ** (1.5 ** 2.5) + x ** -0.3 + 2 ** -y,
      x + 2 * y + 0.5 + y / x + x / y / 3 + 0.1000001 * x,
      6 * y + 16 * sin(2 * x) + x,
      -3 * y * y - 1 + y + 2 * x,
      -1 / sqrt(1 - x * x) + 1 / (1 + x * x) - y / (x * x + y * y) + 1 / (x * log(10)) +
      x ** x * (1 + log(x)),
      cos(x) ** -2 + 2 * exp(x) + Math.cosh(x) ** -2 + 0.5 / sqrt(x),
      (x + 2) ** 0.7 + x ** 2.53 + 3 ** (x * y) + 1 / Math.cbrt(2 * x),
    ],
  }],
  [{
    pde: ["u + dt(u)"],
    solution: named({ u: `abs(x) + ${AWKWARD_NAMES.map((a) => `${a}*sin(pi*t)`).join(" + ")}` }),
    parameters: AWKWARD_NAMES.map((name, k) => [name, `${-k - 1}/7`]),
  }, {
    forcing: [
      x - AWKWARD_NAMES.length * (AWKWARD_NAMES.length + 1) / 14 * (sin(PI * t) + PI * cos(PI * t)),
    ],
  }],
];

const manufactured = EXAMPLES.map(([problem]) => manufacture(problem));

for (const language of Object.keys(TOOLCHAINS) as LanguageName[]) {
  Deno.test({
    name: `printManufactured gives ${language} that computes the closed-form forcings`,
    ignore: skippedUnless(TOOLCHAINS[language].isInstalled),
    async fn() {
      const results = await runPrinted(language, manufactured, { x, y, z, t });
      EXAMPLES.forEach(([, expected], k) => {
        for (const [routine, values] of Object.entries(expected)) {
          const actual = results[k][routine];
          assert.equal(actual.length, values.length);
          values.forEach((value, i) => {
            const close = Math.abs(actual[i] - value) < 1e-13 * (1 + Math.abs(value));
            assert.ok(close, `example ${k}, ${routine} ${i}: ${actual[i]}, not ${value}`);
          });
        }
      });
    },
  });

  Deno.test(`printManufactured keeps ${language} short, and calls each sine once a routine`, () => {
    for (const problem of manufactured) {
      const lines = printManufactured(problem, language).split("\n");
      assert.deepEqual(lines.filter((line) => line.length > 100), []);
    }
    const code = printManufactured(manufactured[0], language);
    const forcing = code.slice(code.indexOf("mms_forcing"));
    assert.equal(forcing.match(/\b(sin|cos)\(/g)?.length, 10);
    assert.ok(forcing.split("\n").length < 300);
  });
}
