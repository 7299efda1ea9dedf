import type { Mesh2d } from "../../../schemes/numerics/mesh/mesh_2d.ts";
import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { exponentialKernel } from "../../../schemes/physics/svv_kernels.ts";
import { totalOrderKernel2d } from "../../../schemes/spectral_hp/svv.ts";
import { bound, defineCase, type Finding, value } from "../../engine/authoring.ts";
import {
  type ErrorTriple,
  kirbySherwin2006,
  KOVASZNAY_QUADRILATERALS,
  KOVASZNAY_TRIANGLES,
  type KovasznayRow,
} from "../../references/kirby_sherwin_2006.ts";
import { kovasznayFlow } from "../../references/kovasznay.ts";
import { fieldPicture } from "../spectral_hp/field_picture.ts";
import { errorGolden, settled, type SteadyWake, steadyWake } from "./wake.ts";

type Params = { reynolds: number; timeStep: number; degrees: number[] };

interface Run extends SteadyWake {
  readonly label: string;
  readonly norms: ErrorTriple;
  /** Absent at a degree that Table 1 does not have. */
  readonly row?: KovasznayRow;
}

const [MAX, L2, H1] = [0, 1, 2];
const NORMS = ["L∞", "L2", "H1"];

/** Each degree without SVV, then with ε = 1/(P + 1) and the cut-off that Table 1 follows. */
function runTable(mesh: Mesh2d, table: readonly KovasznayRow[], params: Params): Run[] {
  const { reynolds, timeStep, degrees } = params;
  return degrees.flatMap((degree) =>
    [undefined, Math.round(2 * Math.sqrt(degree + 1))].map((cutoff): Run => {
      const svv = cutoff === undefined ? undefined : {
        viscosity: 1 / (reynolds * (degree + 1)),
        kernel: totalOrderKernel2d(exponentialKernel(cutoff)),
      };
      const wake = steadyWake({ mesh, degree, reynolds, timeStep, svv });
      const { max, l2, h1, area } = wake.errors.u;
      return {
        ...wake,
        label: `P = ${degree}, ${svv ? `cut-off ${cutoff}` : "no SVV"}`,
        norms: [max, l2 / Math.sqrt(area), h1 / Math.sqrt(area)],
        row: table.find((row) => row.degree === degree && row.cutoff === cutoff),
      };
    })
  );
}

/** One norm of every run beside a column of the table. */
function column(
  runs: readonly Run[],
  norm: number,
  source: "published" | "independent",
): { observed: number[]; expected: number[]; labels: string[] } {
  return {
    observed: runs.map(({ norms }) => norms[norm]),
    expected: runs.map(({ row }) => row?.[source][norm] ?? NaN),
    labels: runs.map(({ label }) => label),
  };
}

/** The comparison with an independent implementation, the goldens and the pictures. */
function commonFindings(runs: readonly Run[], reynolds: number, digits: 3 | 4): Finding {
  const { flow, label } = runs.at(-1)!;
  const labels = runs.map((run) => run.label);
  return [
    settled(runs),
    [L2, H1].map((norm) =>
      value(`${NORMS[norm]} error of u against an independent implementation`, {
        ...column(runs, norm, "independent"),
        relative: 10 ** (1 - digits),
        evidence: "cross-check",
        because: `the discretisation is the same, and its errors are given to ${digits} digits`,
      })
    ),
    value("L∞ error of u against an independent implementation", {
      ...column(runs, MAX, "independent"),
      relative: 0.06,
      evidence: "cross-check",
      because: "the largest error depends on the points at which it is sampled",
    }),
    NORMS.map((name, norm) =>
      errorGolden(`${name} error of u`, runs.map(({ norms }) => norms[norm]), labels)
    ),
    fieldPicture(`Streamwise velocity, ${label}`, flow.u, { label: "u" }),
    fieldPicture(`Its error, ${label}`, flow.u, {
      label: "u − exact",
      minus: kovasznayFlow(reynolds).u.value,
    }),
  ];
}

export default [
  defineCase({
    id: "kovasznay/quads",
    claim:
      "On eight quadrilaterals the errors at Re = 40 are those of Table 1, with and without SVV",
    source: kirbySherwin2006,
    tags: ["svv-spectral-hp", "headline"],
    params: { reynolds: 40, timeStep: 1e-3 },
    tiers: { quick: { degrees: [6] }, full: { degrees: [6, 8, 10] } },
    run(params) {
      const mesh = rectangleMesh2d({ x: [-0.5, 0.25, 1], y: { from: -0.5, to: 1.5, cells: 4 } });
      const runs = runTable(mesh, KOVASZNAY_QUADRILATERALS, params);
      // There the SVV term makes most of the error, and it depends on where the mesh lines are.
      const isSensitive = ({ row }: Run): boolean => row?.degree === 10 && row.cutoff !== undefined;
      const sensitive = runs.filter(isSensitive);
      return [
        value("H1 error of u against Table 1", {
          ...column(runs.filter((run) => !isSensitive(run)), H1, "published"),
          relative: 0.1,
          evidence: "published",
          because: "the paper states neither its mesh lines nor its time step",
        }),
        sensitive.length === 0 ? [] : value("H1 error of u against Table 1, where SVV dominates", {
          ...column(sensitive, H1, "published"),
          factor: 2,
          evidence: "published",
          because: "SVV makes most of this error, and its share depends on the unstated mesh lines",
        }),
        [L2, MAX].map((norm) =>
          value(`${NORMS[norm]} error of u against Table 1`, {
            ...column(runs, norm, "published"),
            factor: 2.5,
            evidence: "published",
            because:
              "this norm depends on the time step and the boundary data, which are not stated",
          })
        ),
        commonFindings(runs, params.reynolds, 4),
      ];
    },
  }),
  defineCase({
    id: "kovasznay/triangles",
    claim:
      "On two triangles the errors at Re = 40 are below those of Table 1, with and without SVV",
    source: kirbySherwin2006,
    tags: ["svv-spectral-hp"],
    params: { reynolds: 40, timeStep: 1e-3 },
    tiers: { quick: { degrees: [9] }, full: { degrees: [9, 15, 17] } },
    run(params) {
      const mesh = rectangleMesh2d({ x: [-0.5, 1], y: [-0.5, 1.5], shape: "triangle" });
      const runs = runTable(mesh, KOVASZNAY_TRIANGLES, params);
      return [
        [MAX, L2, H1].map((norm) => {
          const { observed, expected, labels } = column(runs, norm, "published");
          return bound(`${NORMS[norm]} error of u over that of Table 1`, {
            observed: observed.map((error, k) => error / expected[k]),
            labels,
            atMost: 1,
            evidence: "published",
            because: "the printed errors are not reproduced and serve as a bound only: " +
              "an independent implementation also finds them 3.5 to 3000 times too large",
          });
        }),
        commonFindings(runs, params.reynolds, 3),
      ];
    },
  }),
];
