import {
  compressibleFlowEquation,
  gasAt,
} from "../../../schemes/dg/equations/compressible_flow.ts";
import { noSlipBoundary } from "../../../schemes/dg/equations/gas_boundaries.ts";
import { smagorinskyClosure } from "../../../schemes/dg/equations/gas_closures.ts";
import { dgInterpolate } from "../../../schemes/dg/fields.ts";
import { splitForm } from "../../../schemes/dg/forms.ts";
import { marchDg } from "../../../schemes/dg/march.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgOperator } from "../../../schemes/dg/operator.ts";
import { createDgSpace, type DgSpace } from "../../../schemes/dg/space.ts";
import { sourceTerm } from "../../../schemes/dg/terms.ts";
import { interiorPenalty } from "../../../schemes/dg/viscous_schemes.ts";
import { mul } from "../../../schemes/numerics/differentiation/scalar.ts";
import { pirozzoliFlux } from "../../../schemes/physics/euler_fluxes.ts";
import { conservedGasState } from "../../../schemes/physics/ideal_gas.ts";
import { defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { channelVelocity } from "../../references/eddy_viscosity_flows.ts";
import { manzanero2020 } from "../../references/manzanero_2020.ts";
import { NO_CLOSURE, svvFlow } from "./schemes.ts";
import type { VortexOptions } from "./vortex.ts";

const GAMMA = 1.4;
/** The parabola then peaks at 1. */
const CHANNEL = { degree: 3, viscosity: 0.5, force: 1, mach: 0.1, endTime: 11 };

type Channel = typeof CHANNEL & { readonly timeStep: number };

/** The paper's box, with one element along each periodic axis. */
function channelSpace(elements: number, degree: number): DgSpace {
  const periodic = (to: number) => ({ from: 0, to, elements: 1, periodic: true });
  const axes = [periodic(2 * Math.PI), { from: -1, to: 1, elements }, periodic(Math.PI)];
  return createDgSpace(createDgMesh({ axes }), { degree });
}

/** The streamwise velocity at every node, after starting from rest between isothermal walls. */
function settledVelocity(
  space: DgSpace,
  flow: VortexOptions["flow"],
  channel: Channel,
): Float64Array {
  const { viscosity, force, mach } = channel;
  const pressure = 1 / (GAMMA * mach ** 2);
  const wall = noSlipBoundary({ temperature: pressure });
  const gas = { dimension: 3, viscosity, prandtl: 0.71, twoPointFlux: pirozzoliFlux };
  const operator = createDgOperator(space, {
    equation: compressibleFlowEquation({ ...gas, ...flow }),
    form: splitForm,
    viscousScheme: interiorPenalty(),
    boundaries: { yMin: wall, yMax: wall },
    terms: [sourceTerm((point) => [0, force, 0, 0, mul(force, gasAt(point).velocity[0])])],
  });
  const rest = conservedGasState({ density: 1, velocity: [0, 0, 0], pressure }, GAMMA);
  const state = dgInterpolate(space, () => rest);
  marchDg(operator, state, channel);
  return operator.probe((point) => [gasAt(point).velocity[0]])(state);
}

export default defineCase({
  id: "dgsvv/poiseuille",
  claim: "A laminar channel keeps its parabola under Smagorinsky-SVV, and under Smagorinsky's " +
    "model takes the profile that the wall-limited mixing length implies",
  source: manzanero2020,
  tags: ["dg-smagorinsky-svv", "dg"],
  params: CHANNEL,
  tiers: {
    quick: { elements: 2, timeStep: 0.004 },
    full: { elements: 6, timeStep: 0.0005 },
  },
  run({ elements, ...channel }) {
    const { degree } = channel;
    const space = channelSpace(elements, degree);
    const closure = smagorinskyClosure({ wallDistance: ([, y]) => 1 - Math.abs(y) });
    const freeLength = 0.2 * Math.cbrt(4 * Math.PI ** 2 / elements) / (degree + 1);
    const runs = [{
      name: "Smagorinsky-SVV",
      flow: svvFlow(0.1, closure),
      length: () => 0,
      absolute: 1e-5,
      because:
        "the elements hold the parabola at any Mach number, and about 1e-6 of the start remains",
    }, {
      name: "Smagorinsky",
      flow: { ...NO_CLOSURE, eddyViscosity: closure },
      length: (distance: number) => Math.min(freeLength, 0.4 * distance),
      absolute: 0.005 * (2 / elements) ** 2,
      because: "the length has a kink inside an element, which leaves an error of about 0.004 h²",
    }];
    const line = [...space.lineStarts[1]].filter((node) => node % space.nodesPerElement === 0)
      .flatMap((start) => space.basis.points.map((_, j) => start + j * (degree + 1)));
    const x = line.map((node) => space.positions[3 * node + 1]);
    const results = runs.map(({ name, flow, length, ...closeness }) => {
      const velocity = settledVelocity(space, flow, channel);
      const observed = line.map((node) => velocity[node]);
      const expected = x.map((y) => channelVelocity({ ...channel, length }, y));
      const findings = [
        value(`u, ${name}`, { observed, expected, ...closeness, evidence: "exact", tied: true }),
        golden(name, {
          observed,
          reference: expected,
          relative: 1e-9,
          floor: 1e-10,
          because: "round-off does not grow in a steady flow",
        }),
      ];
      const series = [
        { label: name, x, y: observed, style: "points" },
        { label: `exact, ${name}`, x, y: expected, style: "reference" },
      ] as const;
      return { findings, series };
    });
    return [
      results.map(({ findings }) => findings),
      plot("Velocity across the channel", {
        x: { label: "y" },
        y: { label: "u" },
        series: results.flatMap(({ series }) => series),
      }),
    ];
  },
});
