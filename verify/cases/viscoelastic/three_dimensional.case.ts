import { FeneP } from "../../../schemes/physics/fene_p.ts";
import { hpErrorNorms } from "../../../schemes/spectral_hp/field.ts";
import {
  type HpFourierField,
  sliceHpFourierField,
} from "../../../schemes/spectral_hp/fourier/field.ts";
import { HpFourierSpace } from "../../../schemes/spectral_hp/fourier/space.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import { HpFourierViscoelasticFlow } from "../../../schemes/spectral_hp/viscoelastic/fourier_flow.ts";
import { defineCase } from "../../engine/authoring.ts";
import { fenePChannel } from "../../references/fene_p_channel.ts";
import {
  MANUFACTURED_PERIOD,
  manufacturedFeneP,
  type ManufacturedFenePParameters,
} from "../../references/fene_p_manufactured.ts";
import { CHANNEL_ERRORS, CHANNEL_SETTINGS } from "../../references/ma_2003.ts";
import {
  CHANNEL,
  type ChannelErrors,
  channelMesh,
  type ChannelRun,
  COLUMN,
  judgeChannel,
} from "./channel.ts";
import { FAMILY, paperSvv } from "./shared.ts";
import {
  everywhere,
  FLUID,
  judgeOrders,
  manufacturedMesh,
  type SplittingErrors,
} from "./splitting.ts";

type Values = (x: number, y: number, z: number) => ArrayLike<number>;

/** The L2 error of several fields together over the section, as a root mean square over z. */
function errorOf(fields: readonly HpFourierField[], exact: Values): number {
  const { planes } = fields[0].space.axis;
  const errors = fields.flatMap((field, m) =>
    Array.from(
      planes,
      (z) => hpErrorNorms(sliceHpFourierField(field, z), { value: (x, y) => exact(x, y, z)[m] }).l2,
    )
  );
  return Math.hypot(...errors) / Math.sqrt(planes.length);
}

function manufacturedErrors(
  fluid: ManufacturedFenePParameters,
  endTime: number,
  steps: number,
): SplittingErrors {
  const exact = manufacturedFeneP(fluid, { directions: 3, dimension: 3 });
  const mesh = manufacturedMesh();
  const section = new HpSpace({ mesh, degree: 3 });
  const solver = new HpFourierViscoelasticFlow({
    space: new HpFourierSpace({ section, length: MANUFACTURED_PERIOD, modes: 2 }),
    viscosity: fluid.solventViscosity,
    timeStep: endTime / steps,
    start: "history",
    initial: exact.velocity,
    force: exact.force,
    boundaries: everywhere(mesh, { kind: "velocity", value: exact.velocity }),
    polymer: {
      law: new FeneP({ ...fluid, dimension: 3 }),
      viscosity: fluid.polymerViscosity,
      initial: exact.conformation,
      inflow: everywhere(mesh, exact.conformation),
      source: exact.source,
    },
  });
  solver.step(steps);
  const { u, v, w, pressure } = solver.flow();
  const { xx, xy, yy, xz, yz, zz } = solver.conformation();
  return {
    velocity: errorOf([u, v, w], (x, y, z) => exact.velocity(x, y, z, endTime)),
    pressure: errorOf([pressure], (x, y, z) => [exact.pressure(x, y, z, endTime)]),
    conformation: errorOf(
      [xx, xy, yy, xz, yz, zz],
      (x, y, z) => exact.conformation(x, y, z, endTime),
    ),
  };
}

/** The matrix that turns a packed tensor about y, from x toward z. */
function tensorRotation(angle: number): number[][] {
  const c = Math.cos(angle), s = Math.sin(angle);
  return [
    [c * c, 0, 0, -2 * c * s, 0, s * s],
    [0, c, 0, 0, -s, 0],
    [0, 0, 1, 0, 0, 0],
    [c * s, 0, 0, c * c - s * s, 0, -c * s],
    [0, s, 0, 0, c, 0],
    [s * s, 0, 0, 2 * c * s, 0, c * c],
  ];
}

/** `channelErrors` with the flow turned by `angle`. The errors are taken in the flow's own axes. */
function obliqueChannelErrors(run: ChannelRun, angle: number): ChannelErrors {
  const { reynolds, weissenberg, extensibility, beta, degree, length, timeStep } = run;
  const exact = fenePChannel(run), [forth, back] = [angle, -angle].map(tensorRotation);
  const weigh = (row: number[], part: (m: number) => number): number =>
    row.reduce((sum, weight, m) => sum + weight * part(m), 0);
  const along = (
    size: number,
  ): [number, number, number] => [size * Math.cos(angle), 0, size * Math.sin(angle)];
  const section = new HpSpace({ mesh: channelMesh(run), degree, quadrature: degree + 3 });
  const space = new HpFourierSpace({ section, length, modes: 1 });
  const solver = new HpFourierViscoelasticFlow({
    space,
    viscosity: beta / reynolds,
    timeStep,
    initial: (_, y) => along(exact.speed(y)),
    force: (_, y) => along(exact.force(y)),
    boundaries: { bottom: { kind: "wall" }, top: { kind: "wall" } },
    polymer: {
      law: new FeneP({ dimension: 3, relaxationTime: weissenberg, extensibility }),
      viscosity: (1 - beta) / reynolds,
      initial(_, y) {
        const c = exact.conformation(y);
        return forth.map((row) => weigh(row, (m) => c[m]));
      },
      svv: paperSvv(run.amplitude, run.cutoff),
    },
  });
  solver.step(Math.round(run.endTime / timeStep));
  const { u, v, w } = solver.flow(), { xx, xy, yy, xz, yz, zz } = solver.conformation();
  const entries = [xx, xy, yy, xz, yz, zz];
  const turnedBack = back.map((row) => ({
    space,
    coefficients: xx.coefficients.map((_, i) => weigh(row, (m) => entries[m].coefficients[i])),
  }));
  return {
    velocity: errorOf([u, v, w], (_, y) => along(exact.speed(y))) / Math.sqrt(length),
    conformation: errorOf(turnedBack, (_, y) => exact.conformation(y)) / Math.sqrt(length),
  };
}

export default [
  defineCase({
    ...FAMILY,
    id: "viscoelastic/splitting-3d",
    claim: "The FENE-P splitting is of second order in time on a flow that varies in x, y and z",
    params: { ...FLUID, endTime: 0.5, stepCounts: [20, 40, 80] },
    run({ endTime, stepCounts, ...fluid }) {
      return [judgeOrders("3D", {
        order: 2,
        timeSteps: stepCounts.map((steps) => endTime / steps),
        runs: stepCounts.map((steps) => manufacturedErrors(fluid, endTime, steps)),
        maxErrors: { velocity: 3e-5, pressure: 1e-4, conformation: 1e-4 },
      })];
    },
  }),
  defineCase({
    ...FAMILY,
    id: "viscoelastic/channel-3d",
    claim: "Turned so that all six entries of c take part, the channel has the same errors in 3D",
    params: {
      ...CHANNEL,
      ...COLUMN,
      angle: 1,
      settings: CHANNEL_SETTINGS.map((setting) => ({ ...setting })),
    },
    tiers: { full: {} },
    run({ settings, angle, ...flow }) {
      const [, row] = CHANNEL_ERRORS;
      const runs = settings.map((setting) =>
        obliqueChannelErrors({ ...flow, ...setting, beta: row.beta }, angle)
      );
      return [judgeChannel(row, settings, runs)];
    },
  }),
];
