import assert from "node:assert/strict";
import { NumericalError } from "../../numerics/errors.ts";
import { rectangleMesh2d } from "../../numerics/mesh/rectangle.ts";
import { hpErrorNorms } from "../field.ts";
import { EqualOrderProjection } from "./equal_order_projection.ts";
import { EqualOrderSpace } from "./equal_order_space.ts";
import { projectionGrowthFactor } from "./growth.ts";
import { pressurePoissonEigenvalue, pressureSchurSpectrum } from "./spectra.ts";
import { projectionStepLimit, projectionStepWindow } from "./step_limit.ts";

const mesh = rectangleMesh2d({ x: [0, 0.8, 2], y: [0, 1], shape: "triangle" });
const space = new EqualOrderSpace({ mesh, degree: 2, method: "dg" });
const wall = { kind: "wall" } as const;
const boundaries = { left: wall, right: wall, bottom: wall, top: wall };

Deno.test("projectionGrowthFactor predicts a march between walls, at any viscosity", () => {
  const [viscosity, timeStep] = [0.01, 0.1];
  const solver = new EqualOrderProjection({
    space,
    boundaries,
    viscosity,
    timeStep,
    advection: false,
    initial: (x, y) => [Math.sin(3 * x + y), x * y],
  });
  const [before, after] = [600, 600].map((count) => {
    solver.step(count);
    return hpErrorNorms(solver.flow().u, { value: () => 0 }).l2;
  });
  const predicted = projectionGrowthFactor({ space, boundaries, kappa: viscosity * timeStep });
  // The dominant modes are a complex pair, so only the mean over many steps shows their modulus.
  const observed = (after / before) ** (1 / 600);
  assert.ok(Math.abs(observed - predicted) < 1e-4, `${observed} against ${predicted}`);
});

Deno.test("projectionStepLimit separates growth from decay, and the window divides it by ν", () => {
  const { kappa = NaN } = projectionStepLimit({ space });
  assert.ok(projectionGrowthFactor({ space, kappa: 0.999 * kappa }) > 1);
  assert.ok(projectionGrowthFactor({ space, kappa: 1.001 * kappa }) < 1);
  assert.deepEqual(projectionStepWindow({ space, viscosity: 0.1, speed: 2 }), {
    smallest: kappa / 0.1,
    largest: 0.1,
  });
  assert.throws(
    () => projectionStepLimit({ space, range: [kappa / 9, kappa / 2] }),
    NumericalError,
  );
  assert.throws(() => projectionStepLimit({ space, range: [1, 0.1] }), RangeError);
});

Deno.test("projectionStepLimit does not take a periodic domain's mean flow for growth", () => {
  const mesh = rectangleMesh2d({ x: [0, 1, 2], y: [0, 1, 2], periodic: ["x", "y"] });
  const space = new EqualOrderSpace({ mesh, degree: 2, method: "cg" });
  const { kappa, samples } = projectionStepLimit({ space, range: [1e-4, 1e-2] });
  assert.equal(kappa, undefined);
  assert.ok(samples.length > 2 && samples.every(({ growth }) => Math.abs(growth - 1) < 1e-11));
});

Deno.test("pressurePoissonEigenvalue passes over the constant between walls", () => {
  const space = new EqualOrderSpace({ mesh, degree: 6, method: "dg" });
  const least = pressurePoissonEigenvalue({ space, boundaries, which: "smallest" });
  assert.ok(Math.abs(least - Math.PI ** 2 / 4) < 1e-8);
});

Deno.test("pressurePoissonEigenvalue grows with the stabilised penalty, as 1/κ", () => {
  const [low, high] = [1e-3, 1e-4].map((kappa) =>
    pressurePoissonEigenvalue({ space, which: "largest", stabilised: true, kappa })
  );
  assert.ok(Math.abs(high / low - 10) < 0.01);
  assert.throws(
    () => pressurePoissonEigenvalue({ space, which: "largest", stabilised: true }),
    RangeError,
  );
});

Deno.test("pressureSchurSpectrum has no strong no-slip for discontinuous elements", () => {
  assert.throws(() => pressureSchurSpectrum({ space, noSlip: "strong" }), /needs the method "cg"/);
});
