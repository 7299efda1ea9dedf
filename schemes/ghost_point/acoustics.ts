import type { Field } from "../numerics/differentiation/field.ts";
import { DifferentiableResidual } from "../numerics/differentiation/residual.ts";
import { add, dot } from "../numerics/differentiation/scalar.ts";
import { requireFinite, requireNonNegative } from "../numerics/errors.ts";
import type { WallPoint } from "../numerics/geometry/solid.ts";
import { minus } from "../physics/scalar_vectors.ts";
import { classicalRk4 } from "../numerics/time/rk4.ts";
import { ghostMap } from "./ghost_map.ts";
import type { GhostPointGrid } from "./grid.ts";
import { GridSteps, inSequence, type Step } from "./grid_steps.ts";
import { enclosedLayoutOf, layoutOf } from "./layout.ts";
import { type GhostPointSolver, solverOf } from "./solver.ts";
import { fromWallFrame, joinSoundWaves, toWallFrame } from "./wall_frame.ts";

/** Options of {@link ghostPointAcoustics}. */
export interface GhostPointAcousticsOptions {
  /**
   * A `rigid` wall, the default, has ∂p/∂n = 0 and u_n = 0. An `open` one lets no wave in:
   * p + u_n = 0. All else is extrapolated.
   */
  boundary?(wall: WallPoint): "rigid" | "open";
  /**
   * Where the sound comes from. With it, fluid may reach the edges of the grid, whose two outer
   * lines of nodes then obey the radiation condition of Tam and Webb (1993).
   */
  readonly radiationCentre?: readonly [x: number, y: number];
  /** The strength σ of the sixth-difference damping; 0 by default. Long runs need about 0.5. */
  readonly damping?: number;
}

/** (∂_t + ∂_R + 1/(2R)) q = 0 at the edges, in place of the interior equations. */
function radiation(
  steps: GridSteps,
  { rate, padded }: { readonly rate: Field; readonly padded: Field },
  { radiationCentre, damping = 0 }: GhostPointAcousticsOptions,
): Step {
  if (!radiationCentre) return inSequence();
  const { edgeNodes } = steps.layout;
  const coefficients = edgeNodes.flatMap((node) => {
    const [x, y] = steps.grid.position(node).map((at, axis) => at - radiationCentre[axis]);
    const radius = Math.hypot(x, y);
    return [x / radius, y / radius, 0.5 / radius];
  });
  requireFinite("the directions from the radiation centre to the edges", coefficients);
  const data = steps.workspace.data(coefficients, 3);
  return steps.eachNode((node) => {
    const { turn, own, place } = node;
    const terms = [
      node.derivative(padded, 0),
      node.derivative(padded, 1),
      turn.read(padded, place),
    ];
    const outflow = terms[0].map((_, c) => dot(turn.read(data), terms.map((term) => term[c])));
    turn.write(rate, minus(node.damping(padded, damping), outflow), own);
  }, edgeNodes);
}

/**
 * The Euler equations linearised about rest, p_t + ∇·u = 0 and u_t + ∇p = 0, for the components
 * (p, u, v). Density and the speed of sound are 1.
 */
export function ghostPointAcoustics(
  grid: GhostPointGrid,
  options: GhostPointAcousticsOptions = {},
): GhostPointSolver {
  const { boundary = () => "rigid", radiationCentre, damping = 0 } = options;
  requireNonNegative("the damping", damping);
  const layout = radiationCentre ? layoutOf(grid) : enclosedLayoutOf(grid);
  const kinds = grid.ghosts.map(({ wall }) => boundary(wall));
  const unknown = kinds.findIndex((kind) => kind !== "rigid" && kind !== "open");
  if (unknown >= 0) {
    throw new RangeError(`a boundary must be rigid or open, but is ${kinds[unknown]}`);
  }
  const matrices = (["dirichlet", "neumann", "free"] as const).map((condition) =>
    ghostMap(grid, condition).matrix
  );

  const residual = new DifferentiableResidual((workspace) => {
    const steps = new GridSteps(workspace, grid, layout);
    const [state, rate, padded] = [steps.fluidField(3), steps.fluidField(3), steps.paddedField(3)];
    const normals = workspace.data(grid.ghosts.flatMap(({ wall }) => wall.normal), 2);
    const maps = matrices.map((matrix) => steps.mapped(matrix, state));
    const closeWall = (kind: "rigid" | "open"): Step =>
      steps.setGhosts(padded, (read) => {
        const normal = read(normals);
        const [zero, level, free] = maps.map(([field]) => toWallFrame(read(field), normal));
        const sound = kind === "rigid" ? [level[0], zero[1]] : joinSoundWaves(zero, free, 1);
        return fromWallFrame([...sound, free[2]], normal);
      }, (ghost) => kinds[ghost] === kind);
    const run = inSequence(
      steps.copyFluid(padded, state),
      ...maps.map(([, step]) => step),
      closeWall("rigid"),
      closeWall("open"),
      steps.setMargin(padded),
      steps.eachNode((node) => {
        const [[px, ux], [py, , vy]] = [0, 1].map((axis) => node.derivative(padded, axis));
        node.turn.write(rate, minus(node.damping(padded, damping), [add(ux, vy), px, py]));
      }),
      radiation(steps, { rate, padded }, options),
    );
    return { state, rate, run };
  });
  return solverOf(grid, residual, classicalRk4(residual.size, residual.evaluate));
}
