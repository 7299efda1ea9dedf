// Randomly forced Burgers turbulence (Kou, Marino and Ferrer 2023, section 4.1).
import { complexVector } from "../numerics/complex.ts";
import { requireNonNegative, requirePositive } from "../numerics/errors.ts";
import { planRealFft } from "../numerics/fft/real_fft.ts";
import { sspRk3 } from "../numerics/time/ssp_rk3.ts";
import { interpolationRows } from "./basis.ts";
import { burgersEquation } from "./equations/scalar_laws.ts";
import { type DgFunction, dgInterpolate, resampled } from "./fields.ts";
import { marchDg } from "./march.ts";
import { createDgMesh } from "./mesh.ts";
import { createDgOperator } from "./operator.ts";
import { type RandomForce, randomForceSteps } from "./random_force.ts";
import { type DgScalarScheme, stabilisingTerms } from "./scalar_scheme.ts";
import { createDgSpace, type DgSpace } from "./space.ts";
import { inputStage } from "./stages.ts";
import { sourceTerm } from "./terms.ts";

/** Options of {@link runBurgersTurbulence}. */
export interface BurgersTurbulenceOptions extends DgScalarScheme {
  readonly elements: number;
  /** The longest step. */
  readonly timeStep: number;
  readonly endTime: number;
  /** By default there is none. It is held fixed over the stages of a step. */
  readonly force?: RandomForce;
  /** u = 1 by default. */
  readonly initial?: DgFunction;
  /** When the average of the spectrum starts. By default it is the final spectrum alone. */
  readonly averageFrom?: number;
  /** The time between the spectra that are averaged, 0.02 by default. */
  readonly sampleInterval?: number;
}

/** The end of a run. */
export interface BurgersTurbulence {
  readonly space: DgSpace;
  readonly state: Float64Array;
  /** The time average of |û_n|² from n = 0, where u = Σ û_n exp(iπnx). */
  readonly spectrum: Float64Array;
}

/** The running mean of spectra, each from 2(P + 1) equally spaced values in every element. */
function spectrumAverage(space: DgSpace): { mean: Float64Array; add(state: Float64Array): void } {
  const perElement = 2 * space.nodesPerElement;
  const centres = Array.from({ length: perElement }, (_, i) => (2 * i + 1) / perElement - 1);
  const toCentres = interpolationRows(space.basis, centres);
  const length = perElement * space.mesh.elements.length;
  const fft = planRealFft([length]);
  const modes = complexVector(fft.modes);
  const mean = new Float64Array(fft.modes);
  let count = 0;
  return {
    mean,
    add(state): void {
      fft.forward(modes, resampled(space, state, toCentres));
      count++;
      for (let n = 0; n < mean.length; n++) {
        mean[n] += ((modes.re[n] ** 2 + modes.im[n] ** 2) / length ** 2 - mean[n]) / count;
      }
    },
  };
}

/**
 * Marches u_t + (u²/2)_x = f on the periodic [−1, 1], with Roe's flux and SSP-RK3. A run that blows
 * up throws a `NonPhysicalStateError`.
 */
export function runBurgersTurbulence(options: BurgersTurbulenceOptions): BurgersTurbulence {
  const { degree, nodes = "gauss", elements, upwinding, diffusivity, viscousScheme } = options;
  const { endTime, force, initial = () => 1, averageFrom = endTime } = options;
  const { sampleInterval = 0.02 } = options;
  requirePositive("the end time", endTime);
  requirePositive("the time step", options.timeStep);
  requirePositive("the sample interval", sampleInterval);
  requireNonNegative("the time over which to average", endTime - averageFrom);
  // The force is scaled by the step that is really taken.
  const steps = Math.ceil(endTime / options.timeStep * (1 - 1e-12));
  const timeStep = endTime / steps;
  const stride = Math.ceil(sampleInterval / timeStep);

  const mesh = createDgMesh({ axes: [{ from: -1, to: 1, elements, periodic: true }] });
  const space = createDgSpace(mesh, { degree, nodes });
  const nextForce = force && randomForceSteps(force, space.positions, timeStep);
  const forcing = nextForce?.().slice();
  const input = forcing && inputStage(forcing);
  const operator = createDgOperator(space, {
    equation: burgersEquation({ upwinding, diffusivity }),
    viscousScheme,
    terms: [...stabilisingTerms(options), ...input ? [sourceTerm((at) => at.read(input))] : []],
  });

  const state = dgInterpolate(space, initial);
  const spectra = spectrumAverage(space);
  marchDg(operator, state, {
    endTime,
    timeStep,
    scheme: sspRk3,
    onStep(time, step): void {
      forcing?.set(nextForce!());
      if (time >= averageFrom && (steps - step) % stride === 0) spectra.add(state);
    },
  });
  return { space, state, spectrum: spectra.mean };
}
