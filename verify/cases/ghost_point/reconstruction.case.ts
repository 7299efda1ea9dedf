import {
  type GhostCondition,
  ghostExtrapolationWeights,
} from "../../../schemes/ghost_point/extrapolation.ts";
import { ghostMap } from "../../../schemes/ghost_point/ghost_map.ts";
import type { GhostPointGrid } from "../../../schemes/ghost_point/grid.ts";
import { multiplySparse } from "../../../schemes/numerics/sparse/sparse_matrix.ts";
import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { diaz2022, NEUMANN_WEIGHTS } from "../../references/diaz_2022.ts";
import { advectionGrid, HEXAGON, SQUARE_WITH_DISC } from "./advected_waves.ts";
import { normsOf, TAGS } from "./measures.ts";

const CONDITIONS: readonly GhostCondition[] = ["dirichlet", "neumann", "free"];

const weights = defineCase({
  id: "ghost-point/weights",
  claim: "The extrapolation to a ghost half a step behind the wall has the weights of a cubic",
  source: diaz2022,
  tags: TAGS,
  params: { depth: 0.5 },
  run({ depth }) {
    const at = (condition: GhostCondition, depth: number): number[] => [
      ...ghostExtrapolationWeights({ condition, depth }),
    ];
    const labels = ["datum", "f₁", "f₂", "f₃"];
    const depths = Array.from({ length: 41 }, (_, k) => k / 20);
    return [
      value("Dirichlet weights", {
        observed: at("dirichlet", depth),
        expected: [35 / 16, -35 / 16, 21 / 16, -5 / 16],
        labels,
        absolute: 1e-14,
        evidence: "exact",
        tied: true,
        because: "they are Lagrange polynomials at −1/2, so only round-off remains",
      }),
      value("Neumann weights", {
        observed: at("neumann", depth),
        expected: NEUMANN_WEIGHTS,
        labels,
        absolute: 1e-7,
        evidence: "cross-check",
        because: "the reference has seven decimals",
      }),
      golden("Neumann weights for the deepest ghost", {
        observed: at("neumann", 2),
        labels,
        relative: 1e-12,
        because: "only round-off may change them",
      }),
      plot("How much the extrapolation magnifies the fitted values", {
        x: { label: "depth of the ghost, in steps" },
        y: { label: "sum of the sizes of the weights on f₁ to f₃" },
        series: (["dirichlet", "neumann"] as const).map((condition) => ({
          label: condition,
          x: depths,
          y: depths.map((r) => at(condition, r).slice(1).reduce((sum, w) => sum + Math.abs(w), 0)),
        })),
      }),
    ];
  },
});

/** A sum of powers of linear forms, which has every monomial up to `degree`. */
function polynomial(degree: number): {
  value(x: number, y: number): number;
  slope(point: readonly number[], direction: readonly number[]): number;
} {
  const forms = [[0.3, 0.1, 0.5], [-0.1, 0.25, -0.4], [0.2, -0.2, 0.1], [0.05, 0.3, 0.7]];
  const sum = (term: (a: number, b: number, c: number) => number): number =>
    forms.reduce((total, [a, b, c]) => total + term(a, b, c), 0);
  return {
    value: (x, y) => sum((a, b, c) => (a * x + b * y + c) ** degree),
    slope: ([x, y], [nx, ny]) =>
      sum((a, b, c) => degree * (a * x + b * y + c) ** (degree - 1) * (a * nx + b * ny)),
  };
}

function ghostErrors(
  grid: GhostPointGrid,
  condition: GhostCondition,
  degree: number,
): Float64Array {
  const { value, slope } = polynomial(degree), { matrix, datumWeights } = ghostMap(grid, condition);
  return multiplySparse(matrix, grid.sample((x, y) => [value(x, y)])).map((fromFluid, ghost) => {
    const { i, j, wall: { point, normal } } = grid.ghosts[ghost];
    const datum = condition === "neumann" ? slope(point, normal) : value(point[0], point[1]);
    return fromFluid + datumWeights[ghost] * datum -
      value(grid.axes[0].nodes[i], grid.axes[1].nodes[j]);
  });
}

const cubic = defineCase({
  id: "ghost-point/cubic",
  claim:
    "Every ghost has the exact value of a cubic under all three conditions, beside corners too",
  source: diaz2022,
  tags: TAGS,
  params: { count: 55 },
  run({ count }) {
    return Object.entries({ "square with a disc": SQUARE_WITH_DISC, hexagon: HEXAGON }).flatMap(
      ([name, solid]) => {
        const grid = advectionGrid(solid, count);
        const [cubics, quartics] = [3, 4].map((degree) =>
          CONDITIONS.map((condition) => ghostErrors(grid, condition, degree))
        );
        return [
          bound(`${name}: largest error for a cubic`, {
            observed: cubics.map((errors) => normsOf(errors).max),
            labels: CONDITIONS,
            atMost: 1e-9,
            evidence: "exact",
            because: "only round-off remains, magnified by the fit and the extrapolation",
          }),
          golden(`${name}: RMS error for a quartic`, {
            observed: quartics.map((errors) => normsOf(errors).rms),
            labels: CONDITIONS,
            relative: 1e-6,
            because: "it depends on the nodes in each ellipse, and otherwise only on round-off",
          }),
          plot(`Errors at the ghosts of the ${name}, Dirichlet condition`, {
            x: { label: "depth of the ghost, in steps" },
            y: { label: "size of the error", log: true },
            series: Object.entries({ cubic: cubics[0], quartic: quartics[0] }).map((
              [label, errors],
            ) => ({
              label,
              style: "points" as const,
              x: grid.ghosts.map(({ wall, fit }) => -wall.distance / fit.step),
              y: errors.map((error) => Math.abs(error) || NaN),
            })),
          }),
        ];
      },
    );
  },
});

export default [weights, cubic];
