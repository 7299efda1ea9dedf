import type { Point2d } from "../../../schemes/numerics/mesh/point.ts";
import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { exponentialKernel } from "../../../schemes/physics/svv_kernels.ts";
import {
  HpFourierAverages,
  type HpFourierStatistics,
} from "../../../schemes/spectral_hp/fourier/averages.ts";
import type { HpFourierFlow } from "../../../schemes/spectral_hp/fourier/problem.ts";
import { HpFourierSpace } from "../../../schemes/spectral_hp/fourier/space.ts";
import { HpFourierVelocityCorrection } from "../../../schemes/spectral_hp/fourier/velocity_correction.ts";
import { hpFourierWallForces } from "../../../schemes/spectral_hp/fourier/wall_forces.ts";
import { HpSpace, type HpSpaceOptions } from "../../../schemes/spectral_hp/space.ts";
import { productKernel2d } from "../../../schemes/spectral_hp/svv.ts";
import { channelDisturbance } from "./disturbance.ts";

/** Walls at y = ±1 and a bulk velocity of 1 along z. */
export interface Channel {
  readonly bulkReynolds: number;
  readonly width: number;
  readonly length: number;
  /** Equal elements across the width, and as many between the walls. */
  readonly elements: number;
  readonly degree: number;
  readonly modes: number;
  readonly quadrature: string;
  /** ε and M of the modal SVV. Along z the cut-off is the same fraction of the highest mode. */
  readonly svvViscosity: number;
  readonly svvCutoff: number;
  /** Smagorinsky's constant, or 0 for no such model. */
  readonly smagorinsky: number;
  /** The Re_τ that van Driest's damping assumes. */
  readonly nominalReynolds: number;
  readonly timeStep: number;
  readonly amplitude: number;
  readonly seed: number;
}

/** The mean of the initial field: neither laminar nor turbulent, with Re_τ = √(5 Re). */
export function initialProfile(y: number): number {
  return 1.25 * (1 - y ** 4);
}

export function channelSolver(channel: Channel): HpFourierVelocityCorrection {
  const { width, length, elements: cells, degree, modes, svvViscosity, svvCutoff } = channel;
  const quadrature = channel.quadrature as HpSpaceOptions["quadrature"];
  const mesh = rectangleMesh2d({
    x: { from: 0, to: width, cells },
    y: { from: -1, to: 1, cells },
    periodic: ["x"],
  });
  const section = new HpSpace({ mesh, degree, quadrature });
  const kernel = exponentialKernel((highest) => highest * svvCutoff / degree);
  const disturbance = channelDisturbance(channel);
  return new HpFourierVelocityCorrection({
    space: new HpFourierSpace({ section, length, modes, quadrature }),
    viscosity: 1 / channel.bulkReynolds,
    timeStep: channel.timeStep,
    scheme: "adams-bashforth",
    order: 3,
    bulkVelocity: 1,
    boundaries: { bottom: { kind: "wall" }, top: { kind: "wall" } },
    svv: { viscosity: svvViscosity, kernel: productKernel2d(kernel), basis: "modal" },
    fourierSvv: { viscosity: svvViscosity, kernel },
    closure: channel.smagorinsky === 0 ? undefined : {
      kind: "smagorinsky",
      constant: channel.smagorinsky,
      vanDriestDistance: (_x, y) => channel.nominalReynolds * (1 - Math.abs(y)),
    },
    initial(x, y, z) {
      const [u, v, w] = disturbance(x, y, z);
      return [u, v, w + initialProfile(y)];
    },
  });
}

/** Distances from the wall, crowded towards it and ending on the centre plane. */
export const DISTANCES = Array.from({ length: 32 }, (_, j) => ((j + 1) / 32) ** 2);

/** Averages in wall units at `DISTANCES`, with the two halves of the channel folded together. */
export interface ChannelProfiles {
  /** From the driving force, and from the velocity gradient on the walls. */
  readonly frictionReynolds: number;
  readonly wallReynolds: number;
  readonly velocity: number[];
  /** Spanwise, wall-normal and streamwise. */
  readonly intensities: number[][];
  /** −⟨v′w′⟩, with v away from the wall. */
  readonly shearStress: number[];
}

/** Gathers plane and time averages. */
export class ChannelAverages {
  readonly #averages: HpFourierAverages;
  readonly #sums = { force: 0, drag: 0, count: 0 };

  constructor(readonly channel: Channel, space: HpFourierSpace) {
    const count = channel.elements * channel.degree;
    const row = (y: number): Point2d[] =>
      Array.from({ length: count }, (_, i) => [channel.width * (i + 0.5) / count, y]);
    const stations = DISTANCES.flatMap((distance) => [row(distance - 1), row(1 - distance)]);
    this.#averages = new HpFourierAverages({ space, stations });
  }

  add(flow: HpFourierFlow, drivingForce: number): void {
    const { bottom, top } = hpFourierWallForces(flow, { viscosity: 1 / this.channel.bulkReynolds });
    this.#averages.add(flow);
    this.#sums.force += drivingForce;
    this.#sums.drag += (bottom[2] + top[2]) / (2 * this.channel.width);
    this.#sums.count++;
  }

  profiles(): ChannelProfiles {
    const { force, drag, count } = this.#sums;
    const stress = force / count, statistics = this.#averages.statistics();
    const folded = (part: (station: HpFourierStatistics) => number, parity = 1): number[] =>
      DISTANCES.map((_, j) => (part(statistics[2 * j]) + parity * part(statistics[2 * j + 1])) / 2);
    return {
      frictionReynolds: Math.sqrt(stress) * this.channel.bulkReynolds,
      wallReynolds: Math.sqrt(drag / count) * this.channel.bulkReynolds,
      velocity: folded(({ mean }) => mean[2] / Math.sqrt(stress)),
      intensities: [0, 1, 2].map((c) =>
        folded(({ covariance }) => covariance[c][c] / stress).map(Math.sqrt)
      ),
      shearStress: folded(({ covariance }) => -covariance[1][2] / stress, -1),
    };
  }
}

/** A profile's value and slope at a distance from the wall, by the chord of the stations around it. */
export function between(
  profile: readonly number[],
  distance: number,
): { value: number; slope: number } {
  const above = DISTANCES.findIndex((station, j) => j > 0 && station >= Math.min(distance, 1));
  const slope = (profile[above] - profile[above - 1]) / (DISTANCES[above] - DISTANCES[above - 1]);
  return { value: profile[above] + slope * (Math.min(distance, 1) - DISTANCES[above]), slope };
}
