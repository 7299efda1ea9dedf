import {
  bound,
  convergence,
  defineCase,
  exponentialConvergence,
  plot,
  value,
} from "../../engine/authoring.ts";
import { ballout2025, TABLE_1_DIFFUSION, TABLE_2 } from "../../references/ballout_2025.ts";
import { harmonicScattering, scatteredPower } from "../../references/interface_scattering.ts";
import {
  coefficientGolden,
  largerError,
  PAPER_LINE,
  runLine,
  SHORT_LINE,
  signalPlot,
} from "./line.ts";
import { AS_STATED, COEFFICIENTS, tags } from "./medium.ts";

/** The reference solver shares no code with the scheme, and follows any parameters. */
const AGAINST_REFERENCE = { evidence: "cross-check", tied: false } as const;

/** The largest errors allowed on the short line by degree; and on the paper's finest mesh. */
const SHORT_LIMITS: Readonly<Record<number, number>> = { 2: 1e-3, 4: 5e-6, 6: 2e-7 };
const DEGREE_LIMITS: Readonly<Record<number, number>> = {
  1: 1e-3,
  2: 1e-6,
  3: 3e-9,
  4: 1e-9,
  5: 3e-10,
  6: 1e-10,
};
/** On 250 elements degree 4 happens to beat degree 5, and finer meshes show the time step's error. */
const MESH_LIMITS: Readonly<Record<number, number>> = { 125: 1e-3, 500: 3e-9 };

export default [
  defineCase({
    id: "acoustics/table-2",
    claim: "With the bulk modulus linear in the concentration, R and T are the paper's to 1e-5",
    source: ballout2025,
    tags,
    params: { ...AS_STATED, ...TABLE_1_DIFFUSION, mixing: "bulk-modulus" },
    tiers: {
      quick: { ...SHORT_LINE, elements: 200, degree: 6 },
      full: { ...PAPER_LINE, elements: 2000, degree: 7 },
    },
    run(params) {
      const run = runLine(params);
      const reference = harmonicScattering(params);
      const measured = { observed: run.coefficients, labels: COEFFICIENTS };
      return [
        value("R and T against Table 2", {
          ...measured,
          expected: TABLE_2,
          absolute: 1e-5,
          evidence: "published",
          because: "the printed pair loses 7e-6 of the incident power, so has five good decimals",
        }),
        value("R and T against the time-harmonic reference", {
          ...measured,
          expected: reference,
          absolute: 2e-7,
          evidence: "cross-check",
          because: "the mesh is at least this accurate, and the wave's nonlinearity is smaller",
        }),
        value("scattered over incident power", {
          observed: scatteredPower(params, run.coefficients),
          expected: 1,
          absolute: 2e-7,
          evidence: "exact",
          tied: true,
          because: "the interface absorbs nothing, and the scheme little at this resolution",
        }),
        coefficientGolden("R and T", run.coefficients, { reference, labels: COEFFICIENTS }),
        signalPlot(run),
      ];
    },
  }),
  defineCase({
    id: "acoustics/p-convergence",
    claim: "R and T converge exponentially with the degree to those of the time-harmonic reference",
    source: ballout2025,
    tags,
    params: { ...AS_STATED, ...SHORT_LINE, elements: 200, degrees: [2, 4, 6] },
    run({ degrees, ...setup }) {
      const reference = harmonicScattering(setup);
      const found = degrees.map((degree) => runLine({ ...setup, degree }).coefficients);
      const errors = found.map((pair) => largerError(pair, reference));
      return [
        exponentialConvergence("larger error of R and T", {
          degrees,
          errors,
          rate: 1.5,
          maxError: SHORT_LIMITS[6],
          ...AGAINST_REFERENCE,
          because: "the solution is analytic, though errors at a point fall irregularly",
        }),
        degrees.flatMap((degree, i) =>
          degree in SHORT_LIMITS
            ? bound(`error at degree ${degree}`, {
              observed: errors[i],
              atMost: SHORT_LIMITS[degree],
              evidence: "cross-check",
              because: "an independent implementation stays five or more times below this",
            })
            : []
        ),
        value("R and T at the highest degree", {
          observed: found.at(-1)!,
          expected: reference,
          labels: COEFFICIENTS,
          absolute: SHORT_LIMITS[6],
          evidence: "cross-check",
          because: "degree 6 on elements of 0.8 interface widths is this accurate",
          deviation: {
            published: TABLE_2,
            reason: "equation 6 makes the sound speed linear in the concentration, as here, " +
              "but Table 2 follows from a linear bulk modulus",
          },
        }),
        found.map((pair, i) =>
          coefficientGolden(`R and T, degree ${degrees[i]}`, pair, {
            reference,
            labels: COEFFICIENTS,
          })
        ),
      ];
    },
  }),
  defineCase({
    id: "acoustics/paper-line",
    claim: "On the paper's line, R and T converge under refinement of both the mesh and the degree",
    source: ballout2025,
    tags,
    // At the paper's amplitude of 1 the wave is nonlinear enough to move R and T by some 1e-9.
    params: { ...AS_STATED, ...PAPER_LINE, amplitude: 1e-6 },
    tiers: { full: { sizes: [125, 250, 500, 1000, 2000], degrees: [1, 2, 3, 4, 5, 6] } },
    run({ sizes, degrees, ...setup }) {
      const reference = harmonicScattering(setup);
      const found = degrees.map((degree) =>
        sizes.map((elements) => runLine({ ...setup, elements, degree }).coefficients)
      );
      const errors = found.map((row) => row.map((pair) => largerError(pair, reference)));
      const inMesh = degrees.map((degree, i) =>
        convergence(`larger error of R and T, degree ${degree}`, {
          sizes,
          errors: errors[i],
          order: Math.min(degree + 1, 3),
          within: 0.3,
          orHigher: true,
          maxError: DEGREE_LIMITS[degree],
          ...AGAINST_REFERENCE,
          because: "the step shrinks with the mesh, so third-order time stepping limits the order",
        })
      );
      const inDegree = sizes.flatMap((elements, j) =>
        elements in MESH_LIMITS
          ? exponentialConvergence(`larger error of R and T, ${elements} elements`, {
            degrees,
            errors: errors.map((row) => row[j]),
            rate: 1,
            maxError: MESH_LIMITS[elements],
            ...AGAINST_REFERENCE,
            because: "the solution is analytic, though errors at a point fall irregularly",
          })
          : []
      );
      const byCoefficient = COEFFICIENTS.map((symbol, c) => [
        plot(`Error in ${symbol}, as in the paper's Figure 2`, {
          x: { label: "nodes", log: true },
          y: { label: "distance from the time-harmonic reference", log: true },
          series: degrees.map((degree, i) => ({
            label: `N = ${degree}`,
            x: sizes.map((elements) => elements * (degree + 1)),
            y: found[i].map((pair) => Math.abs(pair[c] - reference[c])),
            style: "line-points",
          })),
        }),
        degrees.map((degree, i) =>
          coefficientGolden(`${symbol}, degree ${degree}`, found[i].map((pair) => pair[c]), {
            reference: sizes.map(() => reference[c]),
            labels: sizes.map((elements) => `${elements} elements`),
          })
        ),
      ]);
      return [byCoefficient, inMesh, inDegree];
    },
  }),
];
