import assert from "node:assert/strict";
import { manufacture } from "./manufacture.ts";
import { printManufactured } from "./print.ts";

type Formulas = Record<string, string>;

function derive(pde: string | string[], solution: Formulas, parameters: Formulas = {}, more = {}) {
  return manufacture({
    pde,
    solution: Object.entries(solution),
    parameters: Object.entries(parameters),
    ...more,
  });
}

const incompressible = (u: string, v: string) =>
  derive("incompressible-navier-stokes", { u, v, p: "0" }, { nu: "1" });
const GAS = "compressible-navier-stokes";

Deno.test("manufacture accepts velocities whose divergence is only round-off", () => {
  const solenoidal = [
    ["sin(pi*x)^2*sin(2*pi*y)", "-sin(2*pi*x)*sin(pi*y)^2"],
    ["1e9*x^2*(1 - x)^2*2*y*(1 - y)*(1 - 2*y)", "-1e9*y^2*(1 - y)^2*(2*x - 6*x^2 + 4*x^3)"],
    ["1 - exp(-0.96*x)*cos(2*pi*y)", "-0.96/(2*pi)*exp(-0.96*x)*sin(2*pi*y)"],
    ["x/(x^2 + y^2)", "y/(x^2 + y^2)"],
    ["-(y - 5)*exp(-(x - 5 - t)^2 - (y - 5)^2)", "(x - 5 - t)*exp(-(x - 5 - t)^2)/exp((y - 5)^2)"],
    ["dy(sqrt(x)*log(y)*tanh(x*y))", "-dx(sqrt(x)*log(y)*tanh(x*y))"],
    ["y*(sin(x)^2 + cos(x)^2)", "0"],
  ];
  for (const [u, v] of solenoidal) {
    assert.deepEqual(incompressible(u, v).routines[1].components, ["momentum_x", "momentum_y"]);
  }
});

Deno.test("manufacture refuses a divergence that is small, far away or late", () => {
  const divergent = [
    ["sin(x)*cos(y)", "cos(x)*sin(y)"],
    ["1e-20*x", "0"],
    ["sin(pi*x)*cos(pi*y)", "-cos(pi*x)*sin(3.14159265*y)"],
    ["x + exp(-(x - 20)^2)", "-y"],
    ["x*(1 + t)", "-y"],
    ["abs(x)", "-y"],
    ["sqrt(x - 50)", "0"],
  ];
  for (const [u, v] of divergent) {
    assert.throws(() => incompressible(u, v), /not divergence-free.*--mass-source/, u);
  }
});

Deno.test("manufacture warns of a negative density and of a differentiated kink, and of nothing else", () => {
  assert.match(
    derive(GAS, { rho: "x - 1/2", u: "1", p: "1" }, { mu: "0" }).warnings.join(),
    /^rho is not positive at x = 0.414/,
  );
  assert.match(derive("poisson", { u: "abs(x)" }).warnings.join(), /where it switches/);
  assert.deepEqual(derive(["dx(u) + u*abs(u)"], { u: "x*abs(t)" }).warnings, []);
});

Deno.test("manufacture names what is wrong with a problem", () => {
  const u = { u: "x" };
  const refused: [() => unknown, RegExp][] = [
    [() => derive("poison", u), /did you mean "poisson"/],
    [() => derive("burgers", u), /needs --param nu=VALUE/],
    [() => derive("poisson", { phi: "x" }), /solution for u, but has one for phi/],
    [() => incompressible("z", "0"), /in 3D needs a solution for u, v, w, p/],
    [() => derive(GAS, { rho: "1", u: "x", p: "1" }, { mu: "1", pr: "1" }), /did you mean "Pr"/],
    [() => derive("poisson", { u: "a*x" }), /unknown name "a"/],
    [() => derive("poisson", { u: "a" }, { a: "b", b: "u" }), /u -> a -> b -> u/],
    [() => derive("poisson", u, { u: "1" }), /defined twice/],
    [() => derive("poisson", u, { t: "1" }), /already has a meaning/],
    [() => derive("poisson", u, { "a b": "1" }), /is not a name/],
    [() => derive("poisson", { u: "x*sqrt(-1)" }), /not a finite real/],
    [() => derive("poisson", { u: "x/(a - 1)" }, { a: "1" }), /at every point/],
    [() => derive("poisson", { u: "y" }, {}, { dimension: 1 }), /dimension must be from 2/],
    [() => derive("poisson", u, {}, { massSource: true }), /applies only/],
    [() => derive(["diff(u, 2)"], u), /must be x, y, z or t/],
    [() => derive(["diff(u, x, 1.5)"], u), /whole number/],
    [() => derive(["u == 0"], u), /at most one/],
    [() => derive(["2*u* = 1"], u), /each side/],
    [() => derive(["u = 1) + (2"], u), /each side/],
    [() => printManufactured(derive("poisson", u), "fortran", "SIN"), /another prefix/],
  ];
  for (const [attempt, message] of refused) assert.throws(attempt, { name: "InputError", message });
});
