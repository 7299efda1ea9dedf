import type { DgNodes } from "../../../schemes/dg/basis.ts";
import { givenStateBoundary, outflowBoundary } from "../../../schemes/dg/boundaries.ts";
import {
  advectionDiffusionEquation,
  burgersEquation,
} from "../../../schemes/dg/equations/scalar_laws.ts";
import { dgErrors, type DgFunction, dgInterpolate } from "../../../schemes/dg/fields.ts";
import { fluxReconstruction, splitForm, strongForm, weakForm } from "../../../schemes/dg/forms.ts";
import { marchDg } from "../../../schemes/dg/march.ts";
import { createDgMesh, type DgMeshOptions } from "../../../schemes/dg/mesh.ts";
import { createDgOperator, type DgOperatorOptions } from "../../../schemes/dg/operator.ts";
import type { DgQuantity } from "../../../schemes/dg/point.ts";
import { createDgSpace } from "../../../schemes/dg/space.ts";
import { sourceTerm } from "../../../schemes/dg/terms.ts";
import { bassiRebay, interiorPenalty, localDg } from "../../../schemes/dg/viscous_schemes.ts";
import { mul, sub } from "../../../schemes/numerics/differentiation/scalar.ts";
import { defineCase, value } from "../../engine/authoring.ts";
import { steepeningWave } from "../../references/burgers_wave.ts";
import {
  waveJet,
  waveValue,
  type WavyTransport,
  wavyTransportForcing,
} from "../../references/manufactured_waves.ts";
import { bent, bulged, orderStudy, stableStep, unitBox, wave } from "./study.ts";

const tags = ["dg", "dg-taylor-green"];
const ORDER = {
  within: 0.3,
  because: "coarse meshes are not quite asymptotic; an inconsistent term costs a whole order",
};

type Scheme = Pick<DgOperatorOptions, "form" | "viscousScheme"> & { readonly nodes: DgNodes };

interface TransportRun extends Scheme {
  readonly size: number;
  readonly degree: number;
  readonly diffusivity: number;
  readonly endTime: number;
  readonly mesh: DgMeshOptions;
}

/** The L2 error of u = (1 − t) w(x, y), with a velocity and a diffusivity that vary in space. */
function transportError(run: TransportRun): number {
  const { diffusivity, endTime } = run;
  const transport: WavyTransport = {
    solution: wave(0.5, 1, [3, 2.5], [0.4, 1]),
    velocity: [wave(1, 0.3, [2, 1], [0.2, 0.7]), wave(0.6, -0.2, [1, 2], [1, 0.3])],
    diffusivity: wave(diffusivity, diffusivity / 3, [2, 2], [0.5, 0.1]),
  };
  const shape = (x: readonly number[]): number => waveValue(transport.solution, x);
  const forcing: DgFunction = (x) => wavyTransportForcing(transport, x);
  const diffusivityAt = (x: readonly number[]): number => waveValue(transport.diffusivity, x);
  const fluxAlongX: DgFunction = (x) =>
    diffusivityAt(x) * waveJet(transport.solution, x).gradient[0];
  const fading = (steady: DgFunction): DgQuantity => (point) => [
    mul(sub(1, point.time), point.given(steady)[0]),
  ];

  const space = createDgSpace(createDgMesh(run.mesh), run);
  const [inflow, outflow] = [
    givenStateBoundary(fading(shape)),
    outflowBoundary({ viscousFlux: fading(fluxAlongX) }),
  ];
  const sides = space.faces.flatMap(({ tag }) =>
    tag ? [[tag, tag === "xMax" ? outflow : inflow]] : []
  );
  const operator = createDgOperator(space, {
    form: run.form,
    viscousScheme: run.viscousScheme,
    equation: advectionDiffusionEquation({
      dimension: 2,
      velocity: (x) => transport.velocity.map((part) => waveValue(part, x)),
      diffusivity: diffusivity === 0 ? 0 : diffusivityAt,
    }),
    boundaries: Object.fromEntries(sides),
    terms: [sourceTerm((point) => [sub(fading(forcing)(point)[0], point.given(shape)[0])])],
  });
  const state = dgInterpolate(space, shape);
  marchDg(operator, state, { endTime, timeStep: stableStep(run, 2, 3 * diffusivity) });
  // At the nodes alone the error of diffusion superconverges, by an amount that varies.
  const quadrature = { gaussPoints: run.degree + 3 };
  return dgErrors(space, state, (x) => (1 - endTime) * shape(x), quadrature)[0];
}

const FORMS: Record<string, Scheme> = {
  "weak, Gauss": { form: weakForm, nodes: "gauss" },
  "weak, Lobatto": { form: weakForm, nodes: "lobatto" },
  "strong, Gauss": { form: strongForm, nodes: "gauss" },
  "strong, Lobatto": { form: strongForm, nodes: "lobatto" },
  "split, Lobatto": { form: splitForm, nodes: "lobatto" },
  "FR Radau, Lobatto": { form: fluxReconstruction(), nodes: "lobatto" },
  "FR spectral difference, Gauss": {
    form: fluxReconstruction({ correction: "spectral-difference" }),
    nodes: "gauss",
  },
  "FR g2, Gauss": { form: fluxReconstruction({ correction: "g2" }), nodes: "gauss" },
};

const VISCOUS_SCHEMES: Record<string, Scheme> = {
  "BR1, Gauss": { viscousScheme: bassiRebay(), nodes: "gauss" },
  "BR1, Lobatto": { viscousScheme: bassiRebay(), nodes: "lobatto" },
  "LDG, FR, Gauss": { viscousScheme: localDg(), form: fluxReconstruction(), nodes: "gauss" },
  "interior penalty, Gauss": { viscousScheme: interiorPenalty(), nodes: "gauss" },
  "interior penalty, Lobatto": { viscousScheme: interiorPenalty(), nodes: "lobatto" },
};

/** Its order is 2.4 up to 12 elements a side, and needs 48 to come within 0.1 of 3. */
const LOBATTO_LDG: Record<string, Scheme> = {
  "LDG from above, Lobatto": { viscousScheme: localDg({ valueFrom: "upper" }), nodes: "lobatto" },
};

function burgersError(degree: number, endTime: number, nodes: DgNodes, size: number): number {
  const ticks = Array.from({ length: size + 1 }, (_, i) => 2 * i / size - 1);
  // Gauss nodes keep the equal elements of the cross-check; Lobatto nodes get stretched ones.
  const edges = nodes === "gauss" ? ticks : ticks.map((x) => x + 0.1 * Math.sin(Math.PI * x));
  const mesh = createDgMesh({ axes: [{ edges, periodic: true }] });
  const space = createDgSpace(mesh, { degree, nodes });
  const form = nodes === "gauss" ? weakForm : splitForm;
  const state = dgInterpolate(space, ([x]) => steepeningWave(x, 0));
  const operator = createDgOperator(space, { equation: burgersEquation(), form });
  marchDg(operator, state, { endTime, timeStep: 2e-4 });
  return dgErrors(space, state, ([x]) => steepeningWave(x, endTime))[0];
}

export default [
  defineCase({
    id: "dg/forms",
    claim: "The weak, strong, split and FR forms all advect at order N + 1 on curved elements",
    tags: [...tags, "manufactured"],
    params: { degree: 3, endTime: 0.3 },
    tiers: { quick: { sizes: [3, 6, 12] }, full: { sizes: [6, 12, 24] } },
    run: ({ sizes, ...params }) =>
      Object.entries(FORMS).map(([name, scheme]) =>
        orderStudy(name, { sizes, order: params.degree + 1, maxError: 3e-6, ...ORDER }, (size) => {
          const mesh = { axes: unitBox(2, size), map: bent };
          return transportError({ ...params, ...scheme, size, mesh, diffusivity: 0 });
        })
      ),
  }),
  defineCase({
    id: "dg/viscous-schemes",
    claim: "BR1, LDG and interior penalty reach order N + 1 on a curved mesh with a hole in it",
    tags: [...tags, "manufactured"],
    // Diffusion dominates on every mesh, so that no level sees the error constant of advection.
    params: { degree: 2, diffusivity: 1, endTime: 0.005 },
    tiers: {
      quick: { sizes: [6, 12, 18], withLobattoLdg: false },
      full: { sizes: [12, 24, 48], withLobattoLdg: true },
    },
    run: ({ sizes, withLobattoLdg, ...params }) =>
      Object.entries({ ...VISCOUS_SCHEMES, ...withLobattoLdg && LOBATTO_LDG }).map((
        [name, scheme],
      ) =>
        orderStudy(name, { sizes, order: params.degree + 1, maxError: 4e-5, ...ORDER }, (size) => {
          const keep: DgMeshOptions["keep"] = (lower, upper) =>
            lower.some((x, k) => Math.abs(x + upper[k] - 1) > 1 / 3);
          const mesh = { axes: unitBox(2, size), map: bulged, keep };
          return transportError({ ...params, ...scheme, size, mesh });
        })
      ),
  }),
  defineCase({
    id: "dg/burgers",
    claim: "A steepening Burgers wave converges at order N + 1 on equal and stretched elements",
    tags,
    params: { degree: 3, endTime: 0.3, sizes: [16, 32, 64] },
    run({ degree, endTime, sizes }) {
      const claim = { sizes, order: degree + 1, maxError: 1.5e-6, ...ORDER };
      const gauss = sizes.map((size) => burgersError(degree, endTime, "gauss", size));
      return [
        orderStudy("weak form, Gauss", claim, (size) => gauss[sizes.indexOf(size)]),
        value("errors on Gauss nodes", {
          observed: gauss,
          expected: [4.382e-5, 2.834e-6, 1.872e-7],
          relative: 0.01,
          evidence: "cross-check",
          because: "an independent implementation, with another third-order time stepper",
        }),
        orderStudy(
          "split form, Lobatto, stretched",
          claim,
          (size) => burgersError(degree, endTime, "lobatto", size),
        ),
      ];
    },
  }),
];
