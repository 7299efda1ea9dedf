import type { Mesh2d } from "../../../schemes/numerics/mesh/mesh_2d.ts";
import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { FeneP } from "../../../schemes/physics/fene_p.ts";
import { hpErrorNorms } from "../../../schemes/spectral_hp/field.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import type { HpPolymer } from "../../../schemes/spectral_hp/viscoelastic/polymer.ts";
import { HpViscoelasticFlow } from "../../../schemes/spectral_hp/viscoelastic/viscoelastic_flow.ts";
import { exponentialConvergence, type Finding, golden, value } from "../../engine/authoring.ts";
import { fenePChannel, type FenePChannelParameters } from "../../references/fene_p_channel.ts";
import type { CHANNEL_ERRORS } from "../../references/ma_2003.ts";
import { paperSvv } from "./shared.ts";

/** The paper's Re and We. It does not give L. */
export const CHANNEL = { reynolds: 8, weissenberg: 25, extensibility: 10, dimension: 3 };

/**
 * One column of elements, so long that advection does not limit the step. The steady state depends
 * on y alone, and is reached to four digits in eight relaxation times.
 */
export const COLUMN = { length: 1000, columns: 1, timeStep: 2, endTime: 200 };

export interface ChannelRun extends FenePChannelParameters {
  readonly dimension: number;
  readonly degree: number;
  readonly amplitude: number;
  readonly cutoff: number;
  readonly svvBoundary?: HpPolymer["svvBoundary"];
  /** The period in x, and the number of elements along it. There are four across. */
  readonly length: number;
  readonly columns: number;
  readonly timeStep: number;
  readonly endTime: number;
}

/** L2 errors over −1 < y < 1, averaged in x. That of c counts each distinct entry once. */
export interface ChannelErrors {
  readonly velocity: number;
  readonly conformation: number;
}

export function channelMesh({ length, columns }: ChannelRun): Mesh2d {
  return rectangleMesh2d({
    x: { from: 0, to: length, cells: columns },
    y: { from: -1, to: 1, cells: 4 },
    periodic: ["x"],
  });
}

/** Marches the forced channel from the exact solution to the scheme's own steady state. */
export function channelErrors(run: ChannelRun): ChannelErrors {
  const { reynolds, weissenberg, extensibility, beta, dimension, degree, length, timeStep } = run;
  const exact = fenePChannel(run);
  const law = new FeneP({ dimension, relaxationTime: weissenberg, extensibility });
  const solver = new HpViscoelasticFlow({
    space: new HpSpace({ mesh: channelMesh(run), degree, quadrature: degree + 3 }),
    viscosity: beta / reynolds,
    timeStep,
    initial: (_, y) => [exact.speed(y), 0],
    force: (_, y) => [exact.force(y), 0],
    boundaries: { bottom: { kind: "wall" }, top: { kind: "wall" } },
    polymer: {
      law,
      viscosity: (1 - beta) / reynolds,
      initial: (_, y) => exact.conformation(y).slice(0, law.size),
      svv: paperSvv(run.amplitude, run.cutoff),
      svvBoundary: run.svvBoundary,
    },
  });
  solver.step(Math.round(run.endTime / timeStep));

  const { u, v } = solver.flow();
  const { xx, xy, yy, zz } = solver.conformation();
  const velocity = [
    hpErrorNorms(u, { value: (_, y) => exact.speed(y) }).l2,
    hpErrorNorms(v, { value: () => 0 }).l2,
  ];
  const conformation = [xx, xy, yy, undefined, undefined, zz].map((field, place) =>
    field ? hpErrorNorms(field, { value: (_, y) => exact.conformation(y)[place] }).l2 : 0
  );
  const across = (errors: number[]): number => Math.hypot(...errors) / Math.sqrt(length);
  return { velocity: across(velocity), conformation: across(conformation) };
}

/** The checks on one row of the independent errors, given a run for each setting. */
export function judgeChannel(
  row: typeof CHANNEL_ERRORS[number],
  settings: readonly { readonly degree: number }[],
  runs: readonly ChannelErrors[],
): Finding {
  const degrees = settings.map(({ degree }) => degree);
  const labels = degrees.map((degree) => `N = ${degree}`);
  return (["velocity", "conformation"] as const).map((quantity) => {
    const expected = row[quantity], errors = runs.map((run) => run[quantity]);
    if (!expected) return [];
    const name = `${quantity} at β = ${row.beta}${row.svv ? "" : " without SVV"}`;
    return [
      exponentialConvergence(name, {
        degrees,
        errors,
        rate: 1,
        maxError: Number((1.5 * expected.at(-1)!).toPrecision(1)),
        because: "the solution is analytic, and the cut-off rises with the degree",
      }),
      value(`${name}, against an independent implementation`, {
        observed: errors,
        expected,
        labels,
        relative: 0.03,
        evidence: "cross-check",
        because: "the smallest errors are given to two digits",
      }),
      golden(`L2 error of the ${name}`, {
        observed: errors,
        labels,
        reference: 0,
        relative: 1e-6,
        floor: quantity === "velocity" ? 1e-13 : 1e-11,
        because: "round-off builds up over a relaxation time, in fields of size 0.3 and 65",
      }),
    ];
  });
}
