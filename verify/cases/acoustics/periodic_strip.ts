// An oblique wave packet meets an interface along y, in a strip that is periodic along y. With no
// corner to diffract it, this reaches angles near the critical one.
import { givenStateBoundary } from "../../../schemes/dg/boundaries.ts";
import { twoPhaseSlipWall } from "../../../schemes/dg/equations/two_phase_walls.ts";
import { dgInterpolate } from "../../../schemes/dg/fields.ts";
import { marchDg } from "../../../schemes/dg/march.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgOperator } from "../../../schemes/dg/operator.ts";
import { dgPointSampler } from "../../../schemes/dg/point_sampler.ts";
import { createDgSpace } from "../../../schemes/dg/space.ts";
import * as complex from "../../../schemes/numerics/complex.ts";
import * as scalar from "../../../schemes/numerics/differentiation/scalar.ts";
import { scaled } from "../../../schemes/physics/scalar_vectors.ts";
import { flatInterfaceProfile } from "../../../schemes/physics/two_phase_mixture.ts";
import { DEGREE, type ScatteringCoefficients } from "../../references/interface_scattering.ts";
import { acousticStep, equationOf, type Medium } from "./medium.ts";

export type StripSetup = Medium & {
  frequency: number;
  incidence: number;
  degree: number;
  /** Elements along one period in y. */
  rows: number;
  /** τ in the envelope exp(−t²/τ²). The packet must hold little of the second fluid's cut-off. */
  duration: number;
  /** Of the second fluid: no echo may return from its end. */
  depth: number;
  /** The longest element in the second fluid. */
  coarsest: number;
};

/** Small enough for linear acoustics. */
const AMPLITUDE = 1e-5;
/** The run covers the envelope from −3τ to 4τ. */
const [LEAD, TAIL] = [3, 4];
/** The probes stand this many widths from the interface. */
const PROBE = 4;

/** Elements of one width up to the probes, then growing into the second fluid. */
function edgesAlongX({ width, depth, coarsest }: StripSetup): number[] {
  const edges = Array.from({ length: 2 * PROBE + 2 }, (_, i) => (i - PROBE - 1) * width);
  for (let length = width; edges.at(-1)! < depth; length = Math.min(1.6 * length, coarsest)) {
    edges.push(edges.at(-1)! + length);
  }
  return edges;
}

/** The Fourier transforms at the carrier frequency of (c, √ρu, √ρv, p), at each of two probes. */
function probeSpectra(setup: StripSetup): complex.Complex[][] {
  const { frequency, incidence, degree, rows, duration, width } = setup;
  const { densities: [density], soundSpeeds: [speed] } = setup;
  const direction = [Math.cos(incidence * DEGREE), Math.sin(incidence * DEGREE)];
  const omega = 2 * Math.PI * frequency;
  const period = speed / (frequency * direction[1]);
  const axes = [{ edges: edgesAlongX(setup) }, {
    from: 0,
    to: period,
    elements: rows,
    periodic: true,
  }];
  const space = createDgSpace(createDgMesh({ axes }), { degree });
  const equation = equationOf(setup, { dimension: 2 });
  const incoming = givenStateBoundary(({ position: [, y], time }) => {
    const { cos, div, exp, mul, neg, square, sub } = scalar;
    const envelope = exp(neg(square(sub(div(time, duration), LEAD))));
    const pressure = mul(
      AMPLITUDE,
      envelope,
      cos(mul(omega, sub(time, mul(direction[1] / speed, y)))),
    );
    const velocity = scaled(div(pressure, density * speed), direction);
    return equation.stateOf({ concentration: 1, velocity, pressure });
  });
  const boundaries = { xMin: incoming, xMax: twoPhaseSlipWall() };
  const state = dgInterpolate(
    space,
    ([x]) => equation.stateOf({ concentration: flatInterfaceProfile(x, width) }),
  );

  const probes = [-PROBE, PROBE].map((x) => dgPointSampler(space, [x * width, 0]));
  const spectra = probes.map(() => equation.names.map(() => complex.complex(0)));
  const steps = [width, period / rows].map((length) => acousticStep(setup, length, degree));
  marchDg(createDgOperator(space, { equation, boundaries }), state, {
    endTime: (LEAD + TAIL) * duration,
    timeStep: 0.96 / (1 / steps[0] + 1 / steps[1]),
    onStep(time): void {
      const phase = complex.exp(complex.complex(0, omega * time));
      probes.forEach((sample, i) =>
        sample(state).forEach((value, c) => {
          spectra[i][c] = complex.add(spectra[i][c], complex.scale(phase, value));
        })
      );
    },
  });
  return spectra;
}

/** The angle of the transmitted velocity from the normal, in degrees, and |R| and |T|. */
export function refractPacket(
  setup: StripSetup,
): { angle: number; coefficients: ScatteringCoefficients } {
  const [[, leftFlow, , leftPressure], [, u, v, transmitted]] = probeSpectra(setup);
  const { densities: [density], soundSpeeds: [speed], incidence } = setup;
  // p ± z u tells the two waves apart, so the inlet need not absorb perfectly.
  const carried = complex.scale(
    leftFlow,
    Math.sqrt(density) * speed / Math.cos(incidence * DEGREE),
  );
  const incident = complex.modulus(complex.add(leftPressure, carried)) / 2;
  const reflected = complex.modulus(complex.subtract(leftPressure, carried)) / 2;
  return {
    angle: Math.atan(complex.divide(v, u).re) / DEGREE,
    coefficients: [reflected / incident, complex.modulus(transmitted) / incident],
  };
}
