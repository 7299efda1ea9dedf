import assert from "node:assert/strict";
import { dot, mul, sub } from "../numerics/differentiation/scalar.ts";
import { matrix } from "../numerics/matrix.ts";
import { type Scalars, scaled } from "../physics/scalar_vectors.ts";
import type { DgEquation } from "./equation.ts";
import { advectionDiffusionEquation } from "./equations/scalar_laws.ts";
import { dgIntegrals, dgInterpolate } from "./fields.ts";
import { createDgMesh } from "./mesh.ts";
import { createDgOperator } from "./operator.ts";
import type { DgPoint, DgStage } from "./point.ts";
import { createDgSpace } from "./space.ts";
import {
  divergenceStage,
  filteredStage,
  gradientStage,
  inlineStage,
  inputStage,
  storedStage,
} from "./stages.ts";
import { faceTerm, sourceTerm } from "./terms.ts";
import { assertClose, periodicLine, rateOf, rough, wavySquare } from "./testing.ts";

const TAU = 2 * Math.PI;
const state = inlineStage((point) => point.state);
const fromInside = { boundary: (_face: unknown, own: Scalars) => own };
const still = (dimension: number) =>
  advectionDiffusionEquation({ dimension, velocity: Array(dimension).fill(0) });

Deno.test("divergenceStage of gradientStage gives a potential whose own gradient drives a flux", () => {
  // u_t = ∇²μ with μ = −∇²u damps the wavenumber k at the rate k⁴.
  const laplacian = divergenceStage(gradientStage(state, fromInside), fromInside);
  const equation: DgEquation = {
    ...still(1),
    viscous: { variables: (point) => scaled(-1, point.read(laplacian)), flux: (_, slope) => slope },
    reach: 4,
  };
  for (const nodes of ["gauss", "lobatto"] as const) {
    const space = periodicLine(3, 14, nodes);
    const wave = dgInterpolate(space, ([x]) => Math.sin(TAU * x));
    const rate = rateOf(createDgOperator(space, { equation }), wave);
    assertClose(rate.map((value) => value / -(TAU ** 4)), wave, 1e-5);
  }
});

Deno.test("divergenceStage gives its rule the outward component on each boundary", () => {
  const axes = [{ edges: [0, 0.3, 1] }, { edges: [0, 3] }];
  const space = createDgSpace(createDgMesh({ axes }), { degree: 2, nodes: "gauss" });
  const sides = ["xMin", "xMax", "yMin", "yMax"];
  const boundaries = Object.fromEntries(sides.map((tag) => [tag, { outside: () => [0] }]));
  const { probe } = createDgOperator(space, { equation: still(2), boundaries });
  const shifted = inlineStage(({ position: [x, y] }) => [sub(x, 5), sub(y, 7)]);
  const [own, unit] = [fromInside, { boundary: () => [1] }].map((rule) => {
    const divergence = divergenceStage(shifted, rule);
    return probe((point) => point.read(divergence))(rough(18));
  });
  assertClose(own, own.map(() => 2), 1e-12);
  assertClose(dgIntegrals(space, unit), [8], 1e-12);
});

Deno.test("filteredStage with the averaging matrix gives each element's mean", () => {
  const axes = [{ edges: [0, 1, 3], periodic: true }, { edges: [0, 2], periodic: true }];
  const space = createDgSpace(createDgMesh({ axes }), { degree: 2 });
  const means = filteredStage(state, matrix(3, 3, (_, m) => space.basis.weights[m] / 2));
  const found = createDgOperator(space, { equation: still(2) })
    .probe((point) => [...point.read(means), point.elementSize])(
      dgInterpolate(space, ([x, y]) => x * y * y),
    );
  assertClose([...found.slice(0, 2), ...found.slice(-2)], [2 / 3, Math.SQRT2, 8 / 3, 2], 1e-14);
});

Deno.test("inputStage reads its array afresh at each evaluation", () => {
  const force = new Float64Array(4);
  const stage = inputStage(force);
  const terms = [sourceTerm((point) => point.read(stage))];
  const operator = createDgOperator(periodicLine(2, 1), { equation: still(1), terms });
  force.set([1, 2, 3, 4]);
  assertClose(rateOf(operator, rough(4)), force, 0);
});

Deno.test("storedStage refuses to depend on itself", () => {
  const loop: DgStage = storedStage((point) => point.read(loop));
  const { probe } = createDgOperator(periodicLine(2, 1), { equation: still(1) });
  assert.throws(() => probe((point) => point.read(loop)), /depends on itself/);
});

Deno.test("nonConservative advection at a constant velocity is the central conservative scheme", () => {
  const velocity = [1, -0.6];
  const product = (_: DgPoint, other: DgPoint, direction: Scalars) =>
    scaled(dot(velocity, direction), other.state);
  const equations = [
    { ...still(2), nonConservative: { product } },
    advectionDiffusionEquation({ dimension: 2, velocity, upwinding: 0 }),
  ];
  for (const nodes of ["gauss", "lobatto"] as const) {
    const space = wavySquare(2, 3, nodes);
    const [first, second] = equations.map((equation) =>
      rateOf(createDgOperator(space, { equation }), rough(space.nodeCount))
    );
    assertClose(first, second, 1e-11);
  }
});

Deno.test("faceTerm drains ∫u²/2 at the square of the jump that it penalises", () => {
  const slope = gradientStage(state);
  const terms = {
    value: faceTerm({ interior: (own, other) => [sub(other.state[0], own.state[0])] }),
    gradient: faceTerm({
      test: "gradient",
      interior: (own, other, normal) =>
        scaled(mul(normal[0], sub(other.read(slope)[0], own.read(slope)[0])), normal),
    }),
  };
  for (const nodes of ["gauss", "lobatto"] as const) {
    const space = periodicLine(2, 3, nodes);
    // The jumps are 1/4 and 0 in u, and 1 and 0 in its slope.
    const u = dgInterpolate(space, ([x]) => x * x).fill(0, 4);
    for (const [term, loss] of [[terms.value, 1 / 16], [terms.gradient, 1]] as const) {
      const rate = rateOf(createDgOperator(space, { equation: still(1), terms: [term] }), u);
      assertClose(dgIntegrals(space, rate.map((value, i) => value * u[i])), [-loss], 1e-12);
    }
  }
});
