import { pressurePoissonEigenvalue } from "../../../schemes/spectral_hp/projection/spectra.ts";
import { defineCase, type Finding, golden, plot, value } from "../../engine/authoring.ts";
import {
  ferrer2014,
  LARGEST_EIGENVALUES,
  PUBLISHED_EXPONENTS,
} from "../../references/ferrer_2014.ts";
import {
  LEAST_DIRICHLET_EIGENVALUE,
  LEAST_ROBIN_EIGENVALUE,
} from "../../references/square_eigenvalues.ts";
import { exponent, type Method, METHODS, squareSpace, TAG } from "./measure.ts";

function eigenvalueGolden(method: Method, observed: number[], labels: string[]): Finding {
  return golden(`${method.toUpperCase()}: eigenvalues`, {
    observed,
    labels,
    relative: 1e-8,
    because: "a residual of 1e-7 in the vector leaves less than this in the eigenvalue",
  });
}

const smallest = defineCase({
  id: "projection/eig-min",
  claim:
    "The least eigenvalue of the pressure operator tends to that of the Laplacian, with Robin " +
    "conditions for CG and Dirichlet conditions for DG",
  source: ferrer2014,
  tags: [TAG],
  params: { cells: 3, degrees: [2, 3, 4, 10] },
  run({ cells, degrees }) {
    const exact = { cg: LEAST_ROBIN_EIGENVALUE, dg: LEAST_DIRICHLET_EIGENVALUE };
    const rows = METHODS.map((method) => ({
      method,
      values: degrees.map((degree) =>
        pressurePoissonEigenvalue({ space: squareSpace(method, cells, degree), which: "smallest" })
      ),
    }));
    return [
      rows.map(({ method, values }) => [
        value(`${method.toUpperCase()}: at the highest degree`, {
          observed: values.at(-1)!,
          expected: exact[method],
          relative: 1e-9,
          evidence: "exact",
          tied: true,
          because: "degree 10 resolves the mode, which leaves round-off",
        }),
        eigenvalueGolden(method, values, degrees.map((degree) => `k = ${degree}`)),
      ]),
      plot("Error of the least eigenvalue", {
        x: { label: "degree k" },
        y: { label: "relative error", log: true },
        series: rows.map(({ method, values }) => ({
          label: method.toUpperCase(),
          x: degrees,
          y: values.map((found) => Math.max(Math.abs(found / exact[method] - 1), Number.EPSILON)),
          style: "line-points",
        })),
      }),
    ];
  },
});

/** A sweep of the largest eigenvalue over one parameter, against a published power of `x`. */
interface Scaling {
  readonly over: "degree" | "cells";
  readonly levels: readonly number[];
  readonly x: readonly number[];
  readonly axis: string;
  readonly power: {
    readonly expected: number;
    readonly absolute: number;
    readonly because: string;
  };
  readonly at: (level: number) => { readonly cells: number; readonly degree: number };
}

function scaling({ over, levels, x, axis, power, at }: Scaling): Finding[] {
  const label = (level: number): string => `${over === "degree" ? "k" : "n"} = ${level}`;
  const rows = METHODS.map((method) => ({
    method,
    values: levels.map(at).map(({ cells, degree }) =>
      pressurePoissonEigenvalue({ space: squareSpace(method, cells, degree), which: "largest" })
    ),
  }));
  const guide = x.map((position) => 2 * rows[0].values[0] * (position / x[0]) ** power.expected);
  return [
    rows.map(({ method, values }) => {
      const independent = LARGEST_EIGENVALUES[method][over];
      const known = Object.keys(independent).map(Number);
      return [
        value(`${method.toUpperCase()}: fitted exponent`, {
          observed: exponent(x, values),
          ...power,
          evidence: "published",
        }),
        value(`${method.toUpperCase()}: largest eigenvalue`, {
          observed: known.map((level) => values[levels.indexOf(level)] ?? NaN),
          expected: known.map((level) => independent[level]),
          labels: known.map(label),
          relative: 1e-6,
          evidence: "cross-check",
          because: "an independent implementation gives seven digits",
        }),
        eigenvalueGolden(method, values, levels.map(label)),
      ];
    }),
    plot("Largest eigenvalue of the pressure operator", {
      x: { label: axis, log: true },
      y: { label: "eigenvalue", log: true },
      series: [
        ...rows.map(({ method, values }) => ({
          label: method.toUpperCase(),
          x,
          y: values,
          style: "line-points" as const,
        })),
        { label: `slope ${power.expected}`, x, y: guide, style: "reference" },
      ],
    }),
  ];
}

const withDegree = defineCase({
  id: "projection/eig-k",
  claim: "From degree 2 to 10, the largest eigenvalue of the pressure operator grows about as k³",
  source: ferrer2014,
  tags: [TAG],
  params: { cells: 3 },
  tiers: { quick: { degrees: [2, 4, 10] }, full: { degrees: [2, 3, 4, 5, 6, 7, 8, 9, 10] } },
  run: ({ cells, degrees }) =>
    scaling({
      over: "degree",
      levels: degrees,
      x: degrees,
      axis: "degree k",
      power: {
        expected: PUBLISHED_EXPONENTS.eigenvalue.degree,
        absolute: 0.35,
        because: "k³ is a fit to a curve whose slope is still rising towards 4",
      },
      at: (degree) => ({ cells, degree }),
    }),
});

const withMesh = defineCase({
  id: "projection/eig-h",
  claim: "The largest eigenvalue of the pressure operator grows as 1/h²",
  source: ferrer2014,
  tags: [TAG],
  params: { degree: 2, sizes: [3, 4, 5, 6] },
  run: ({ degree, sizes }) =>
    scaling({
      over: "cells",
      levels: sizes,
      x: sizes.map((cells) => 2 / cells),
      axis: "cell size h",
      power: {
        expected: PUBLISHED_EXPONENTS.eigenvalue.size,
        absolute: 0.1,
        because: "on meshes this coarse the boundary still shifts the mode",
      },
      at: (cells) => ({ cells, degree }),
    }),
});

export default [smallest, withDegree, withMesh];
