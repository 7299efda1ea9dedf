import type { WallPoint } from "../numerics/geometry/solid.ts";
import { SparseBuilder, type SparseMatrix } from "../numerics/sparse/sparse_matrix.ts";
import { type GhostCondition, ghostExtrapolationWeights } from "./extrapolation.ts";
import type { GhostPointGrid } from "./grid.ts";

/** The ghosts' values of one scalar: `matrix` times its fluid values, plus `datumWeights` times data. */
export interface GhostMap {
  /** One row for each ghost, and one column for each fluid node. */
  readonly matrix: SparseMatrix;
  /** On the value at the wall, or on the derivative into the fluid. Zero for a free ghost. */
  readonly datumWeights: Float64Array;
}

/** The matrix that sums each ghost's fitted values at 0, h, 2h, … with that ghost's weights. */
function combineFits(grid: GhostPointGrid, weights: readonly ArrayLike<number>[]): SparseMatrix {
  const builder = new SparseBuilder(grid.ghosts.length, grid.size);
  grid.ghosts.forEach(({ fit: { nodes, weights: fitted } }, ghost) => {
    nodes.forEach((node, k) => {
      let sum = 0;
      for (let l = 0; l < weights[ghost].length; l++) {
        sum += weights[ghost][l] * fitted.data[l * nodes.length + k];
      }
      builder.add(ghost, node, sum);
    });
  });
  return builder.build();
}

/** Both steps of the reconstruction as one sparse row for each ghost. */
export function ghostMap(
  grid: GhostPointGrid,
  conditions: GhostCondition | ((wall: WallPoint) => GhostCondition),
): GhostMap {
  const datumWeights = new Float64Array(grid.ghosts.length);
  const weights = grid.ghosts.map(({ wall, fit }, ghost) => {
    const condition = typeof conditions === "string" ? conditions : conditions(wall);
    const depth = Math.abs(wall.distance) / fit.step;
    const all = ghostExtrapolationWeights({ condition, depth, degree: grid.extrapolationDegree });
    if (condition === "free") return all;
    datumWeights[ghost] = condition === "neumann" ? all[0] * fit.step : all[0];
    return all.fill(0, 0, 1);
  });
  return { matrix: combineFits(grid, weights), datumWeights };
}

/** The matrix that gives the fitted value at each ghost's wall point. */
export function wallFit(grid: GhostPointGrid): SparseMatrix {
  return combineFits(grid, grid.ghosts.map(() => [1]));
}
