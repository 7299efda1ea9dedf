import { FeneP } from "../../../schemes/physics/fene_p.ts";
import { hpErrorNorms, type HpField } from "../../../schemes/spectral_hp/field.ts";
import type { VectorFunction2d } from "../../../schemes/spectral_hp/flow_problem.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import type { HpTensorFunction2d } from "../../../schemes/spectral_hp/viscoelastic/polymer.ts";
import { HpViscoelasticFlow } from "../../../schemes/spectral_hp/viscoelastic/viscoelastic_flow.ts";
import { defineCase } from "../../engine/authoring.ts";
import {
  manufacturedFeneP,
  type ManufacturedFenePParameters,
} from "../../references/fene_p_manufactured.ts";
import { FAMILY } from "./shared.ts";
import {
  everywhere,
  FLUID,
  judgeOrders,
  manufacturedMesh,
  type SplittingErrors,
} from "./splitting.ts";

/** The paper's scheme is the second. `order` is that of both steps. */
const SCHEMES = [
  {
    order: 1,
    dimension: 2,
    start: "ramp",
    maxErrors: { velocity: 9e-4, pressure: 3e-3, conformation: 2.5e-3 },
  },
  {
    order: 2,
    dimension: 2,
    start: "ramp",
    maxErrors: { velocity: 2e-6, pressure: 2e-5, conformation: 3e-5 },
  },
  {
    order: 3,
    dimension: 3,
    start: "history",
    maxErrors: { velocity: 4e-8, pressure: 4.5e-7, conformation: 1e-7 },
  },
] as const;

function errorsAtEnd(
  fluid: ManufacturedFenePParameters,
  { order, dimension, start }: typeof SCHEMES[number],
  endTime: number,
  steps: number,
): SplittingErrors {
  const exact = manufacturedFeneP(fluid, { directions: 2, dimension });
  const inPlane = (vector: typeof exact.force): VectorFunction2d => (x, y, time) => {
    const [u, v] = vector(x, y, 0, time);
    return [u, v];
  };
  const conformation: HpTensorFunction2d = (x, y, time) => exact.conformation(x, y, 0, time);
  const mesh = manufacturedMesh(), velocity = inPlane(exact.velocity);
  const solver = new HpViscoelasticFlow({
    space: new HpSpace({ mesh, degree: 4 }),
    viscosity: fluid.solventViscosity,
    timeStep: endTime / steps,
    order,
    start,
    initial: velocity,
    force: inPlane(exact.force),
    boundaries: everywhere(mesh, { kind: "velocity", value: velocity }),
    polymer: {
      law: new FeneP({ ...fluid, dimension }),
      viscosity: fluid.polymerViscosity,
      order,
      initial: conformation,
      inflow: everywhere(mesh, conformation),
      source: (x, y, time) => exact.source(x, y, 0, time),
    },
  });
  solver.step(steps);

  const errorOf = (
    fields: readonly (HpField | undefined)[],
    values: (x: number, y: number, time: number) => ArrayLike<number>,
  ): number =>
    Math.hypot(
      ...fields.map((field, m) =>
        field ? hpErrorNorms(field, { value: (x, y) => values(x, y, endTime)[m] }).l2 : 0
      ),
    );
  const { u, v, pressure } = solver.flow(), { xx, xy, yy, zz } = solver.conformation();
  return {
    velocity: errorOf([u, v], velocity),
    pressure: errorOf([pressure], (x, y, time) => [exact.pressure(x, y, 0, time)]),
    conformation: errorOf([xx, xy, yy, undefined, undefined, zz], conformation),
  };
}

export default defineCase({
  ...FAMILY,
  id: "viscoelastic/splitting",
  claim: "Without SVV the planar FENE-P splitting of order 1, 2 or 3 has that order in time",
  params: { ...FLUID, endTime: 0.5, stepCounts: [40, 80, 160] },
  run({ endTime, stepCounts, ...fluid }) {
    return SCHEMES.map((scheme) =>
      judgeOrders(`order ${scheme.order}`, {
        ...scheme,
        timeSteps: stepCounts.map((steps) => endTime / steps),
        runs: stepCounts.map((steps) => errorsAtEnd(fluid, scheme, endTime, steps)),
      })
    );
  },
});
