import assert from "node:assert/strict";
import { blochModes } from "../analysis/bloch_modes.ts";
import { primaryCurve, primaryMode } from "../analysis/primary_curve.ts";
import { powerKernel } from "../physics/svv_kernels.ts";
import { dgBlochScheme, secondaryModeError } from "./bloch.ts";
import { dgEigenvalues } from "./eigenvalues.ts";
import { advectionDiffusionEquation } from "./equations/scalar_laws.ts";
import { marchDg } from "./march.ts";
import { createDgMesh } from "./mesh.ts";
import { createDgOperator } from "./operator.ts";
import { stabilisingTerms } from "./scalar_scheme.ts";
import { createDgSpace } from "./space.ts";
import { assertClose, periodicLine } from "./testing.ts";

Deno.test("dgBlochScheme has the eigenvalues of the operator on a ring of another size", () => {
  const svv = { viscosity: 0.02, kernel: powerKernel(1) };
  const choices = { degree: 2, upwinding: 0.5, gradientPenalty: 0.01, solutionPenalty: 0.2, svv };
  const elements = 7;
  const operator = createDgOperator(periodicLine(elements, 2, "gauss"), {
    equation: advectionDiffusionEquation({ dimension: 1, velocity: [1], upwinding: 0.5 }),
    terms: stabilisingTerms({ ...choices, svv: { ...svv, viscosity: svv.viscosity / elements } }),
  });
  const scheme = dgBlochScheme(choices);
  const rates = Array.from(
    { length: elements },
    (_, m) => blochModes(scheme, 2 * Math.PI * m / elements),
  )
    .flat().map(({ im }) => im * elements);
  assertClose(
    dgEigenvalues(operator, { reach: 2 }).re.sort(),
    Float64Array.from(rates).sort(),
    1e-10,
  );
});

Deno.test("secondaryModeError is what a marched wave has beyond its primary mode", () => {
  const [degree, kh, time] = [2, Math.PI, 0.5];
  const scheme = dgBlochScheme({ degree });
  const curve = primaryCurve(scheme);
  const { re, im } = primaryMode(curve, kh);
  const mesh = createDgMesh({ axes: [{ from: 0, to: 2, elements: 2, periodic: true }] });
  const space = createDgSpace(mesh, { degree, nodes: "gauss" });
  const equation = advectionDiffusionEquation({ dimension: 1, velocity: [1] });
  const operator = createDgOperator(space, { equation });
  let squares = 0;
  for (const part of [Math.cos, Math.sin]) {
    const state = space.positions.map((x) => part(kh * x));
    marchDg(operator, state, { endTime: time, timeStep: 1e-3 });
    space.positions.forEach((x, i) => {
      squares += space.weights[i] / 2 *
        (state[i] - Math.exp(im * time) * part(kh * x - re * time)) ** 2;
    });
  }
  assertClose([secondaryModeError(scheme, { curve, kh, time })], [Math.sqrt(squares)], 1e-7);
  assert.throws(
    () => secondaryModeError(dgBlochScheme({ degree }), { curve, kh, time }),
    /another scheme/,
  );
});
