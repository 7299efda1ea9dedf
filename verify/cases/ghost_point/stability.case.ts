import { ghostPointAcoustics } from "../../../schemes/ghost_point/acoustics.ts";
import { ghostPointAdvection } from "../../../schemes/ghost_point/advection.ts";
import { ghostPointStepLimit } from "../../../schemes/ghost_point/differences.ts";
import { GhostPointGrid } from "../../../schemes/ghost_point/grid.ts";
import type { GhostPointSolver } from "../../../schemes/ghost_point/solver.ts";
import { eigenvalues } from "../../../schemes/numerics/dense/eigen.ts";
import { solidCircle } from "../../../schemes/numerics/geometry/primitives.ts";
import { matrix } from "../../../schemes/numerics/matrix.ts";
import { findRoot } from "../../../schemes/numerics/roots.ts";
import { defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { diaz2022, RIGID_WALL_GROWTH } from "../../references/diaz_2022.ts";
import { normsOf, TAGS } from "./measures.ts";

/** Two waves on seven nodes have kh = 1.795, where the symbol is within 4e-5 of its peak. */
const RING = { from: 0, to: 7, count: 7, periodic: true }, WAVENUMBER = 4 * Math.PI / 7;

/** What one step of the solver does to the size of the fastest wave. */
function amplification(
  solver: GhostPointSolver,
  shape: readonly number[],
  timeStep: number,
): number {
  const state = solver.grid.sample((x, y) =>
    shape.map((part) => part * Math.cos(WAVENUMBER * (x + y)))
  );
  const before = normsOf(state).rms;
  solver.march(state, { endTime: timeStep, timeStep });
  return normsOf(state).rms / before;
}

const stepLimit = defineCase({
  id: "ghost-point/step-limit",
  claim: "The interior scheme with RK4 is stable up to Δt/h = 2.0612 in one dimension, " +
    "1.4575 for sound in two, and 1.0306 for advection along the diagonal",
  source: diaz2022,
  tags: TAGS,
  run() {
    const grid = new GhostPointGrid({ x: RING, y: RING });
    const problems = [
      {
        label: "advection along x",
        speed: 1,
        shape: [1],
        solver: ghostPointAdvection(grid, { velocity: [1, 0] }),
      },
      { label: "sound", speed: Math.SQRT2, shape: [1, 0, 0], solver: ghostPointAcoustics(grid) },
      {
        label: "diagonal advection",
        speed: 2,
        shape: [1],
        solver: ghostPointAdvection(grid, { velocity: [1, 1] }),
      },
    ];
    const labels = problems.map(({ label }) => label);
    const measured = problems.map(({ solver, shape }) =>
      findRoot((step) => amplification(solver, shape, step) - 1, { lower: 0.5, upper: 4 })
    );
    // The symbol sin(kh) (4 − cos kh)/3 peaks where cos kh = 1 − √(3/2).
    const cosine = 1 - Math.sqrt(1.5), peak = Math.sqrt(1 - cosine ** 2) * (4 - cosine) / 3;
    const expected = problems.map(({ speed }) => 2 * Math.SQRT2 / (peak * speed));
    const steps = Array.from({ length: 44 }, (_, k) => (k + 1) / 20);
    return [
      value("stated limit", {
        observed: problems.map(ghostPointStepLimit),
        expected,
        labels,
        relative: 1e-12,
        evidence: "exact",
        because: "RK4 is stable up to 2√2 on the imaginary axis; only round-off remains",
      }),
      value("step at which the solver starts to amplify", {
        observed: measured,
        expected,
        labels,
        relative: 1e-4,
        evidence: "exact",
        because: "the grid's fastest wave is within 4e-5 of the fastest possible",
      }),
      golden("measured limit", {
        observed: measured,
        labels,
        relative: 1e-10,
        because: "only round-off may change it",
      }),
      plot("Amplification of the fastest wave in one step", {
        x: { label: "Δt/h" },
        y: { label: "amplification", min: 0.4, max: 1.5 },
        series: problems.map(({ label, solver, shape }) => ({
          label,
          x: steps,
          y: steps.map((step) => amplification(solver, shape, step)),
        })),
      }),
    ];
  },
});

function spectrum(
  { residual: { size, evaluate } }: GhostPointSolver,
): { re: Float64Array; im: Float64Array } {
  const transposed = matrix(size, size), unit = new Float64Array(size);
  for (let k = 0; k < size; k++) {
    evaluate(transposed.data.subarray(k * size, (k + 1) * size), unit.fill(0).fill(1, k, k + 1));
  }
  return eigenvalues(transposed);
}

const wallSpectrum = defineCase({
  id: "ghost-point/wall-spectrum",
  claim: "Without damping, a rigid cylinder alone gives the acoustic scheme growing modes",
  source: diaz2022,
  tags: TAGS,
  params: { count: 25, damping: 0.5 },
  tiers: { full: {} },
  run({ count, damping }) {
    // A node lies at the centre of the cylinder.
    const axis = { from: 1 / count - 1, to: 1 / count + 1, count, periodic: true };
    const grid = new GhostPointGrid({ x: axis, y: axis, solid: solidCircle({ radius: 0.5 }) });
    const spectra = [0, damping].map((damping) => spectrum(ghostPointAcoustics(grid, { damping })));
    const growth = spectra.map(({ re }) => Math.max(...re)), labels = ["undamped", "damped"];
    return [
      value("largest growth rate without damping", {
        observed: growth[0],
        expected: RIGID_WALL_GROWTH,
        absolute: 0.005,
        evidence: "cross-check",
        deviation: {
          published: 0,
          reason: "the paper reports stability without a filter, from runs that end at t = 20",
        },
        because: "the reference has two decimals",
      }),
      golden("largest growth rate", {
        observed: growth,
        labels,
        relative: 1e-6,
        floor: 1e-8,
        because: "the matrix is far from normal, which magnifies round-off in its eigenvalues",
      }),
      plot("Eigenvalues", {
        x: { label: "growth rate", min: -2 },
        y: { label: "frequency", min: 0 },
        series: spectra.map(({ re, im }, k) => ({
          label: labels[k],
          style: "points" as const,
          x: re,
          y: im,
        })),
      }),
    ];
  },
});

export default [stepLimit, wallSpectrum];
