import { DifferentiableResidual } from "../numerics/differentiation/residual.ts";
import { add, dot, mul, sub } from "../numerics/differentiation/scalar.ts";
import { requireFinite, requireLength, requireNonNegative } from "../numerics/errors.ts";
import type { WallPoint } from "../numerics/geometry/solid.ts";
import { classicalRk4 } from "../numerics/time/rk4.ts";
import { ghostMap } from "./ghost_map.ts";
import type { GhostPointGrid } from "./grid.ts";
import { GridSteps, inSequence } from "./grid_steps.ts";
import { enclosedLayoutOf } from "./layout.ts";
import { type GhostPointSolver, solverOf } from "./solver.ts";

/** Options of {@link ghostPointAdvection}. */
export interface GhostPointAdvectionOptions {
  readonly velocity: readonly [a: number, b: number];
  /** The value where the flow enters through the wall; 0 by default. */
  inflow?(x: number, y: number, time: number): number;
  /** The strength σ of the sixth-difference damping, a speed; 0 by default. */
  readonly damping?: number;
  /**
   * The inflow at the stages of RK4. `consistent`, the default, gives it the errors that the stages
   * have inside. `sampled` takes it at the stages' times, which lowers the order to two.
   */
  readonly stageData?: "consistent" | "sampled";
}

/**
 * Row s gives stage s from g at 0, 1/3, 2/3 and 1 of a step. For a cubic they are g, g + Δt g′/2,
 * that plus Δt² g″/4, and g + Δt g′ + Δt² g″/2 + Δt³ g‴/4.
 */
const CONSISTENT_STAGES = [
  [1, 0, 0, 0],
  [-7 / 4, 9 / 2, -9 / 4, 1 / 2],
  [11 / 4, -27 / 4, 27 / 4, -7 / 4],
  [-9 / 4, 27 / 4, -27 / 4, 13 / 4],
];

/** q_t + a q_x + b q_y = 0, with q given where the flow enters and free elsewhere. */
export function ghostPointAdvection(
  grid: GhostPointGrid,
  options: GhostPointAdvectionOptions,
): GhostPointSolver {
  const { velocity, inflow = () => 0, damping = 0, stageData = "consistent" } = options;
  requireLength("the velocity", velocity, 2);
  requireFinite("the velocity", velocity);
  requireNonNegative("the damping", damping);
  if (stageData !== "consistent" && stageData !== "sampled") {
    throw new RangeError(`stageData must be consistent or sampled, but is ${stageData}`);
  }
  const layout = enclosedLayoutOf(grid);
  // Rounding must not make an inflow of a wall that lies along the flow.
  const enters = ({ normal }: WallPoint): boolean =>
    velocity[0] * normal[0] + velocity[1] * normal[1] > 1e-12 * Math.hypot(...velocity);
  const { matrix, datumWeights } = ghostMap(grid, (wall) => enters(wall) ? "dirichlet" : "free");
  const inlets = [...grid.ghosts.keys()].filter((ghost) => datumWeights[ghost] !== 0);

  function sampleInflow(values: Float64Array, time: number): void {
    for (const ghost of inlets) {
      const { point } = grid.ghosts[ghost].wall;
      values[ghost] = inflow(point[0], point[1], time);
    }
  }

  const residual = new DifferentiableResidual((workspace) => {
    const steps = new GridSteps(workspace, grid, layout);
    const [state, rate, padded] = [steps.fluidField(1), steps.fluidField(1), steps.paddedField(1)];
    const [weights, data] = [datumWeights, datumWeights].map((values) => workspace.data(values));
    const [fromFluid, reconstruct] = steps.mapped(matrix, state);
    const withData = inSequence(
      steps.copyFluid(padded, state),
      reconstruct,
      steps.setGhosts(
        padded,
        (read) => [add(read(fromFluid)[0], mul(read(weights)[0], read(data)[0]))],
      ),
      steps.setMargin(padded),
      steps.eachNode((node) => {
        const transport = dot(velocity, [0, 1].map((axis) => node.derivative(padded, axis)[0]));
        node.turn.write(rate, [sub(node.damping(padded, damping)[0], transport)]);
      }),
    );
    function run(time: number): void {
      sampleInflow(data.values, time);
      withData();
    }
    return { state, rate, data, withData, run };
  });
  if (stageData === "sampled") {
    return solverOf(grid, residual, classicalRk4(grid.size, residual.evaluate));
  }

  const real = residual.stepsIn({ kind: "real" });
  const samples = CONSISTENT_STAGES.map(() => new Float64Array(grid.ghosts.length));
  let stage = 0;
  const advance = classicalRk4(grid.size, (rate, state) => {
    const weights = CONSISTENT_STAGES[stage++];
    for (const ghost of inlets) {
      let sum = 0;
      for (let k = 0; k < weights.length; k++) sum += weights[k] * samples[k][ghost];
      real.data.values[ghost] = sum;
    }
    real.state.values.set(state);
    real.withData();
    rate.set(real.rate.values);
  });
  return solverOf(grid, residual, (state, time, dt) => {
    for (let k = 0; k < samples.length; k++) sampleInflow(samples[k], time + k * dt / 3);
    stage = 0;
    advance(state, time, dt);
  });
}
