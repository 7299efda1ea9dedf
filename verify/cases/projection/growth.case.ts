import { hpErrorNorms } from "../../../schemes/spectral_hp/field.ts";
import { EqualOrderProjection } from "../../../schemes/spectral_hp/projection/equal_order_projection.ts";
import type { EqualOrderSpace } from "../../../schemes/spectral_hp/projection/equal_order_space.ts";
import { projectionGrowthFactor } from "../../../schemes/spectral_hp/projection/growth.ts";
import { defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { ferrer2014, GROWTH_FACTORS } from "../../references/ferrer_2014.ts";
import { squareSpace, TAG } from "./measure.ts";

/** The norm of u after each of `counts` steps, from a disturbance with no symmetry and no data. */
function marchedNorms(space: EqualOrderSpace, kappa: number, counts: readonly number[]): number[] {
  const atRest = { kind: "solution", value: () => [0, 0] as const, pressure: () => 0 } as const;
  const solver = new EqualOrderProjection({
    space,
    viscosity: 1,
    timeStep: kappa,
    advection: false,
    initial: (x, y) => [Math.sin(5 * x + 3 * y + 1), Math.cos(2 * x - 7 * y + 2)],
    boundaries: Object.fromEntries(space.mesh.tags.map((tag) => [tag, atRest])),
  });
  return counts.map((count, k) => {
    solver.step(count - (counts[k - 1] ?? 0));
    return hpErrorNorms(solver.flow().u, { value: () => 0 }).l2;
  });
}

export default defineCase({
  id: "projection/growth",
  claim: "A DG step amplifies a mode at small νΔt, a march grows by that factor, and the larger " +
    "pressure penalty removes the growth",
  source: ferrer2014,
  tags: [TAG],
  params: { cells: 3, degree: 2, stableKappa: 1e-3, unstableKappa: 1e-4, steps: 3000 },
  run({ cells, degree, stableKappa, unstableKappa, steps }) {
    const space = squareSpace("dg", cells, degree);
    const factors = [
      projectionGrowthFactor({ space, kappa: stableKappa }),
      projectionGrowthFactor({ space, kappa: unstableKappa }),
      projectionGrowthFactor({ space, kappa: unstableKappa, stabilised: true }),
    ];
    const labels = [`νΔt = ${stableKappa}`, `νΔt = ${unstableKappa}`, "the same, stabilised"];
    const counts = Array.from({ length: 11 }, (_, k) => Math.round(k * steps / 10));
    const norms = marchedNorms(space, unstableKappa, counts);
    const predicted = counts.map((count) => norms[10] * factors[1] ** (count - counts[10]));
    return [
      value("largest growth factor", {
        observed: factors,
        expected: [GROWTH_FACTORS.stable, GROWTH_FACTORS.unstable, GROWTH_FACTORS.stabilised],
        labels,
        absolute: 1e-6,
        evidence: "cross-check",
        because: "an independent implementation gives six decimals",
      }),
      value("growth per step at the end of a march", {
        observed: (norms[10] / norms[9]) ** (1 / (counts[10] - counts[9])),
        expected: GROWTH_FACTORS.unstable,
        absolute: 1e-4,
        evidence: "cross-check",
        because: "modes that grow a little more slowly have not quite been left behind",
      }),
      golden("growth factors", {
        observed: factors,
        labels,
        relative: 1e-9,
        because: "only round-off may change them",
      }),
      plot("A disturbance at the unstable step", {
        x: { label: "steps" },
        y: { label: "L2 norm of u", log: true },
        series: [
          { label: "march", x: counts, y: norms, style: "points" },
          { label: "largest growth factor", x: counts, y: predicted, style: "reference" },
        ],
      }),
    ];
  },
});
