// How far a diffuse interface is from a sharp one.
import {
  convergence,
  defineCase,
  type Finding,
  golden,
  plot,
  value,
} from "../../engine/authoring.ts";
import { ballout2025, MODEL_ERROR_PLATEAU } from "../../references/ballout_2025.ts";
import {
  type FluidPair,
  harmonicScattering,
  type ScatteringCoefficients,
  sharpCoefficients,
} from "../../references/interface_scattering.ts";
import { coefficientGolden, PAPER_LINE, runLine, SHORT_LINE } from "./line.ts";
import { AS_STATED, COEFFICIENTS, MIXINGS, tags } from "./medium.ts";

const WIDTHS = [0.02, 0.01, 0.004, 0.002];

/** T less its sharp limit at those widths and 1 kHz, from an independent implementation. */
const EXCESS = {
  "sound-speed": [1.9721e-2, 4.9885e-3, 8.0082e-4, 2.003e-4],
  "bulk-modulus": [2.1744e-2, 5.4999e-3, 8.829e-4, 2.2083e-4],
};

/** The distances of R and of T from their sharp limits, each as a row. */
function modelErrors(fluids: FluidPair, found: readonly ScatteringCoefficients[]): number[][] {
  return sharpCoefficients(fluids).map((sharp, c) =>
    found.map((pair) => Math.abs(pair[c] - sharp))
  );
}

function secondOrder(
  name: string,
  widths: readonly number[],
  errors: readonly number[][],
): Finding {
  return errors.map((row, c) =>
    convergence(`${COEFFICIENTS[c]} against a sharp interface, ${name}`, {
      spacings: widths,
      errors: row,
      order: 2,
      within: 0.05,
      maxError: [7e-5, 3e-4][c],
      because: "the next term is smaller by the square of the width over the wavelength",
    })
  );
}

function plateau(observed: number): Finding {
  return value("error in T at the thinnest interface, linear bulk-modulus", {
    observed,
    expected: MODEL_ERROR_PLATEAU,
    absolute: 5e-6,
    evidence: "published",
    because: "the paper prints two digits; a linear sound speed would give 2.0e-4",
  });
}

export default [
  defineCase({
    id: "acoustics/model-error",
    claim:
      "In the time-harmonic reference, R and T near those of a sharp interface as its width squared",
    source: ballout2025,
    tags,
    params: {
      densities: AS_STATED.densities,
      soundSpeeds: AS_STATED.soundSpeeds,
      frequency: 1000,
      widths: WIDTHS,
    },
    run({ widths, ...problem }) {
      return MIXINGS.map((mixing) => {
        const found = widths.map((width) => harmonicScattering({ ...problem, mixing, width }));
        const errors = modelErrors(problem, found);
        return [
          secondOrder(`linear ${mixing}`, widths, errors),
          value(`error in T, linear ${mixing}`, {
            observed: errors[1],
            expected: EXCESS[mixing],
            relative: 1e-4,
            evidence: "cross-check",
            because: "an independent implementation gives five digits",
          }),
          mixing === "bulk-modulus" ? plateau(errors[1].at(-1)!) : [],
          golden(`errors in R, then in T, linear ${mixing}`, {
            observed: errors.flat(),
            relative: 1e-7,
            floor: 1e-11,
            because: "they are small differences of numbers of order 1",
          }),
        ];
      });
    },
  }),
  defineCase({
    id: "acoustics/model-error-dg",
    claim: "In the DG solution, R and T near those of a sharp interface as its width squared",
    source: ballout2025,
    tags,
    // The probes stand clear of the widest interface.
    params: { ...AS_STATED, ...PAPER_LINE, mixing: "bulk-modulus", probe: 0.096 },
    tiers: { full: { widths: WIDTHS, sizes: [500, 500, 500, 1000], degree: 6 } },
    run({ widths, sizes, ...setup }) {
      const found = widths.map((width, i) =>
        runLine({ ...setup, width, elements: sizes[i] }).coefficients
      );
      const errors = modelErrors(setup, found);
      const reference = widths.map((width) => harmonicScattering({ ...setup, width }));
      return [
        secondOrder("DG", widths, errors),
        value("errors in R, then in T, against the time-harmonic reference", {
          observed: errors.flat(),
          expected: modelErrors(setup, reference).flat(),
          relative: 0.02,
          evidence: "cross-check",
          because: "the error of the discretisation must be small beside that of the model",
        }),
        plateau(errors[1].at(-1)!),
        coefficientGolden("R and T at each width", found.flat(), { reference: reference.flat() }),
      ];
    },
  }),
  defineCase({
    id: "acoustics/scaling",
    claim: "R and T depend on the width and the frequency only through their product",
    source: ballout2025,
    tags,
    params: { ...AS_STATED, ...SHORT_LINE, elements: 200, degree: 2, factor: 10 },
    run({ factor, ...setup }) {
      const shrunk = {
        ...setup,
        frequency: setup.frequency * factor,
        amplitude: setup.amplitude * factor,
        width: setup.width / factor,
        ends: setup.ends.map((x) => x / factor),
        source: setup.source / factor,
        sourceWidth: setup.sourceWidth / factor,
        probe: setup.probe / factor,
        endTime: setup.endTime / factor,
      };
      const [first, second] = [setup, shrunk].map((line) => runLine(line).coefficients);
      const similar = {
        labels: COEFFICIENTS,
        absolute: 1e-10,
        evidence: "exact",
        because: "the two problems are similar, so only round-off differs",
      } as const;
      const curves = [setup, shrunk].flatMap((line, i) => {
        const widths = i === 0 ? WIDTHS : WIDTHS.map((width) => 0.7 * width / factor);
        const found = widths.map((width) => harmonicScattering({ ...line, width }));
        return modelErrors(line, found).map((y, c) => ({
          label: `${COEFFICIENTS[c]}, ${line.frequency} Hz`,
          x: widths.map((width) => width * line.frequency / line.soundSpeeds[0]),
          y,
          style: i === 0 ? "line" as const : "points" as const,
        }));
      });
      return [
        value("time-harmonic reference", {
          observed: harmonicScattering(shrunk),
          expected: harmonicScattering(setup),
          ...similar,
        }),
        value("DG", { observed: second, expected: first, ...similar }),
        coefficientGolden("R and T at the higher frequency", second, { labels: COEFFICIENTS }),
        plot("The model's error collapses, as in the paper's Figure 4b", {
          x: { label: "ε/λ", log: true },
          y: { label: "distance from a sharp interface", log: true },
          series: curves,
        }),
      ];
    },
  }),
];
