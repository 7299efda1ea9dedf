import { pressureSchurSpectrum } from "../../../schemes/spectral_hp/projection/spectra.ts";
import { bound, defineCase, type Finding, golden, plot, value } from "../../engine/authoring.ts";
import {
  ferrer2014,
  LEAST_SCHUR_EIGENVALUES,
  SPURIOUS_MODES,
} from "../../references/ferrer_2014.ts";
import { METHODS, squareSpace, TAG } from "./measure.ts";

/** Round-off stays below 1e-13 here, and the least true eigenvalue is above 1e-6. */
const ZERO = 1e-10;

interface Spectrum {
  readonly label: string;
  readonly values: Float64Array;
}

function zeroCount({ values }: Spectrum): number {
  return values.filter((eigenvalue) => Math.abs(eigenvalue) < ZERO).length;
}

/** The goldens and the plot of some spectra. */
function record(spectra: readonly Spectrum[]): Finding {
  return [
    spectra.map((spectrum) => {
      const { label, values } = spectrum;
      const zeros = zeroCount(spectrum);
      return golden(label, {
        observed: [zeros, values[zeros], values.at(-1)!],
        labels: ["zeros", "least other eigenvalue", "largest eigenvalue"],
        relative: 1e-7,
        floor: 1e-11,
        because: "only round-off may change the eigenvalues of a symmetric matrix",
      });
    }),
    plot("Spectrum of the pressure Schur complement, with zeros drawn at 1e-10", {
      x: { label: "rank, as a fraction of the unknowns" },
      y: { label: "eigenvalue", log: true },
      series: spectra.map(({ label, values }) => ({
        label,
        x: values.map((_, k) => k / (values.length - 1)),
        y: values.map((eigenvalue) => Math.max(eigenvalue, ZERO)),
      })),
    }),
  ];
}

const infSup = defineCase({
  id: "projection/inf-sup",
  claim: "Without the splitting's own stabilisation, equal-order pairs have pressures that no " +
    "velocity feels, on every mesh and at every degree tried",
  source: ferrer2014,
  tags: [TAG],
  params: { cellsAndDegrees: [[3, 2], [3, 4], [4, 2]] },
  run({ cellsAndDegrees }) {
    const [cg, dg] = METHODS.map((method) =>
      cellsAndDegrees.map(([cells, degree]): Spectrum => ({
        label: `${method.toUpperCase()}, n = ${cells}, k = ${degree}`,
        values: pressureSchurSpectrum({ space: squareSpace(method, cells, degree) }),
      }))
    );
    const all = [...cg, ...dg];
    return [
      bound("least eigenvalue", {
        observed: all.map(({ values }) => values[0]),
        labels: all.map(({ label }) => label),
        atLeast: -ZERO,
        atMost: ZERO,
        evidence: "published",
        because: "it is zero but for round-off",
      }),
      value("number of zeros with DG", {
        observed: dg.map(zeroCount),
        expected: cellsAndDegrees.map(([cells, degree]) => 2 * cells ** 2 * (degree + 1)),
        labels: dg.map(({ label }) => label),
        absolute: 0,
        evidence: "exact",
        because: "a divergence has degree k − 1, so it misses k + 1 modes on each triangle",
      }),
      record(all),
    ];
  },
});

const spuriousModes = defineCase({
  id: "projection/spurious-modes",
  claim: "With strong no-slip walls, continuous equal-order triangles leave eight pressures " +
    "undetermined: the constant and seven spurious modes",
  source: ferrer2014,
  tags: [TAG],
  params: { cells: 3, degrees: [2, 4] },
  run({ cells, degrees }) {
    const spectra = degrees.map((degree): Spectrum => ({
      label: `k = ${degree}`,
      values: pressureSchurSpectrum({ space: squareSpace("cg", cells, degree), noSlip: "strong" }),
    }));
    const labels = spectra.map(({ label }) => label);
    return [
      value("number of zeros", {
        observed: spectra.map(zeroCount),
        expected: SPURIOUS_MODES.count,
        labels,
        absolute: 0,
        evidence: "cross-check",
        because: "it is a count",
      }),
      value("next eigenvalue", {
        observed: spectra.map(({ values }) => values[SPURIOUS_MODES.count]),
        expected: SPURIOUS_MODES.next,
        labels,
        relative: 1e-6,
        evidence: "cross-check",
        because: "an independent implementation gives seven digits",
      }),
      record(spectra),
    ];
  },
});

const withSplitting = defineCase({
  id: "projection/schur",
  claim: "The splitting's term in νΔt makes the pressure Schur complement positive definite",
  source: ferrer2014,
  tags: [TAG],
  params: { cells: 3, degree: 2, kappa: 1e-3 },
  run({ cells, degree, kappa }) {
    const spectra = METHODS.map((method): Spectrum => ({
      label: method.toUpperCase(),
      values: pressureSchurSpectrum({ space: squareSpace(method, cells, degree), kappa }),
    }));
    return [
      value("least eigenvalue", {
        observed: spectra.map(({ values }) => values[0]),
        expected: METHODS.map((method) => LEAST_SCHUR_EIGENVALUES[method]),
        labels: spectra.map(({ label }) => label),
        relative: 1e-6,
        evidence: "cross-check",
        because: "an independent implementation gives seven decimals",
      }),
      record(spectra),
    ];
  },
});

export default [infSup, spuriousModes, withSplitting];
