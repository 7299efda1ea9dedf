import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { exponentialKernel } from "../../../schemes/physics/svv_kernels.ts";
import { sliceHpFourierField } from "../../../schemes/spectral_hp/fourier/field.ts";
import { HpFourierSpace } from "../../../schemes/spectral_hp/fourier/space.ts";
import { HpFourierVelocityCorrection } from "../../../schemes/spectral_hp/fourier/velocity_correction.ts";
import { hpFourierWallForces } from "../../../schemes/spectral_hp/fourier/wall_forces.ts";
import { sampleHpField } from "../../../schemes/spectral_hp/sampling.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import { productKernel2d, totalOrderKernel2d } from "../../../schemes/spectral_hp/svv.ts";
import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import {
  CENTRE_TO_MEAN,
  DUCT_AREA,
  ductProfile,
  FRICTION_TIMES_REYNOLDS,
  HYDRAULIC_DIAMETER,
} from "../../references/equilateral_duct.ts";
import { karamanosKarniadakis2000 } from "../../references/karamanos_karniadakis_2000.ts";
import { kirbySherwin2006 } from "../../references/kirby_sherwin_2006.ts";
import { fieldPicture } from "../spectral_hp/field_picture.ts";
import { channelDisturbance } from "./disturbance.ts";
import { disturbedDuctFlow, DUCT_WALLS, ductSpace, WALL_NAMES } from "./duct.ts";
import { kineticEnergy, rmsVelocityError } from "./measures.ts";

/** The steps after which a golden records the transient. */
const EARLY = 5;

const duct = defineCase({
  id: "duct/laminar",
  claim: "Flow along a triangular duct settles to f·Re = 160/3, with 20/9 of the mean on its axis",
  source: kirbySherwin2006,
  tags: ["svv-spectral-hp"],
  params: { degrees: [3, 6], modes: 2, viscosity: 0.1, timeStep: 0.02, steps: 200 },
  run({ degrees, modes, viscosity, timeStep, steps }) {
    return degrees.map((degree, index) => {
      const disturbed = disturbedDuctFlow({ degree, amplitude: 0.5, seed: 1, symmetric: false });
      const solver = new HpFourierVelocityCorrection({
        space: ductSpace(degree, modes, "collocated"),
        viscosity,
        timeStep,
        bulkVelocity: 1,
        boundaries: DUCT_WALLS,
        initial(x, y, z, time) {
          const [u, v, w] = disturbed(x, y, z, time);
          return [u, v, w - ductProfile(x, y)];
        },
      });
      solver.step(EARLY);
      const early = [kineticEnergy(solver.flow()), solver.drivingForce];
      solver.step(steps);
      const flow = solver.flow(), w = sliceHpFourierField(flow.w, 1);
      const forces = hpFourierWallForces(flow, { viscosity });
      const gradient = FRICTION_TIMES_REYNOLDS * viscosity / (2 * HYDRAULIC_DIAMETER ** 2);
      const exact = {
        evidence: "exact",
        because: "the solution is cubic, so only round-off is left",
      } as const;
      return [
        value(`f·Re and centre over mean, P = ${degree}`, {
          observed: [
            2 * solver.drivingForce * HYDRAULIC_DIAMETER ** 2 / viscosity,
            sampleHpField(w, [[0, 0]]).values[0],
          ],
          expected: [FRICTION_TIMES_REYNOLDS, CENTRE_TO_MEAN],
          labels: ["f·Re", "centre over mean"],
          relative: 1e-10,
          ...exact,
        }),
        value(`drag on each wall, P = ${degree}`, {
          observed: WALL_NAMES.map((tag) => forces[tag][2]),
          expected: gradient * DUCT_AREA / 3,
          labels: WALL_NAMES,
          relative: 1e-10,
          ...exact,
        }),
        bound(`error of the velocity, P = ${degree}`, {
          observed: rmsVelocityError(flow, (x, y) => [0, 0, ductProfile(x, y)]),
          atMost: 1e-10,
          ...exact,
        }),
        golden(`after ${EARLY} steps, P = ${degree}`, {
          observed: early,
          labels: ["kinetic energy", "driving force"],
          relative: 1e-9,
          because: "a viscous transient does not amplify round-off",
        }),
        index === 0 ? fieldPicture("Velocity along the duct", w, { label: "w" }) : [],
      ];
    });
  },
});

const channel = defineCase({
  id: "channel/laminar",
  claim:
    "Under a constant force a disturbed channel settles to Poiseuille's profile, untouched by SVV",
  source: karamanosKarniadakis2000,
  tags: ["svv-les"],
  params: { degree: 6, modes: 4, cutoff: 2, viscosity: 1, timeStep: 0.04, steps: 300 },
  run({ degree, modes, cutoff, viscosity, timeStep, steps }) {
    const mesh = rectangleMesh2d({ x: [0, 1, 2], y: [-1, 0.2, 1], periodic: ["x"] });
    const space = new HpFourierSpace({ section: new HpSpace({ mesh, degree }), length: 5, modes });
    const kernel = exponentialKernel(cutoff), amplitude = 1 / (degree + 1);
    const heights = Array.from({ length: 21 }, (_, j) => j / 10 - 1);
    const kernels = { orthogonal: totalOrderKernel2d(kernel), modal: productKernel2d(kernel) };
    return (["orthogonal", "modal"] as const).map((basis) => {
      const solver = new HpFourierVelocityCorrection({
        space,
        viscosity,
        timeStep,
        force: [0, 0, 2 * viscosity],
        svv: { viscosity: amplitude, kernel: kernels[basis], basis },
        fourierSvv: { viscosity: amplitude, kernel },
        boundaries: { bottom: { kind: "wall" }, top: { kind: "wall" } },
        initial: channelDisturbance({ width: 2, length: 5, amplitude: 0.3, seed: 1 }),
      });
      solver.step(EARLY);
      const early = kineticEnergy(solver.flow());
      solver.step(steps);
      const flow = solver.flow(), { bottom, top } = hpFourierWallForces(flow, { viscosity });
      const profile = sampleHpField(sliceHpFourierField(flow.w, 1), heights.map((y) => [0.3, y]));
      const exact = {
        evidence: "exact",
        because: "the profile is quadratic, below the cut-off, so only round-off is left",
      } as const;
      return [
        bound(`error of the velocity, ${basis} SVV`, {
          observed: rmsVelocityError(flow, (_x, y) => [0, 0, 1 - y * y]),
          atMost: 1e-10,
          ...exact,
        }),
        value(`drag on each wall, ${basis} SVV`, {
          observed: [bottom[2], top[2]],
          expected: 4 * viscosity,
          labels: ["bottom", "top"],
          relative: 1e-10,
          ...exact,
        }),
        golden(`kinetic energy after ${EARLY} steps, ${basis} SVV`, {
          observed: early,
          relative: 1e-9,
          because: "a viscous transient does not amplify round-off",
        }),
        plot(`Final profile with ${basis} SVV`, {
          x: { label: "y" },
          y: { label: "w" },
          series: [
            { label: "computed", x: heights, y: profile.values, style: "points" },
            { label: "1 − y²", x: heights, y: heights.map((y) => 1 - y * y), style: "reference" },
          ],
        }),
      ];
    });
  },
});

export default [duct, channel];
