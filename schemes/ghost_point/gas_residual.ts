// The compressible Navier–Stokes equations in flux form: Diaz et al. (2022), equations 1 and 5.
import type { Field } from "../numerics/differentiation/field.ts";
import type { Scalar } from "../numerics/differentiation/graph.ts";
import type { ResidualSteps } from "../numerics/differentiation/residual.ts";
import { add, div, dot, mul, sqrt, square } from "../numerics/differentiation/scalar.ts";
import type { Workspace } from "../numerics/differentiation/workspace.ts";
import { eulerFlux } from "../physics/euler_fluxes.ts";
import { gasState } from "../physics/ideal_gas.ts";
import { newtonianFlux } from "../physics/newtonian_flux.ts";
import { minus, plus, type Scalars } from "../physics/scalar_vectors.ts";
import { farFieldGhost, wallGhost } from "./gas_boundaries.ts";
import { ghostMap, wallFit } from "./ghost_map.ts";
import type { GhostPointGrid } from "./grid.ts";
import { GridSteps, inSequence, type Step } from "./grid_steps.ts";
import { enclosedLayoutOf } from "./layout.ts";
import { fromWallFrame, toWallFrame } from "./wall_frame.ts";

export interface GasProblem {
  readonly gamma: number;
  readonly viscosity: number;
  readonly conductivity: number;
  readonly damping: number;
  /** For each ghost, (p, u, v, T) at its wall point. A wall's pressure is not used. */
  readonly boundaries: readonly { readonly isWall: boolean; readonly given: readonly number[] }[];
}

export interface GasSteps extends ResidualSteps {
  /** The flux of (ρ, ρu, ρv, ρE) along x and then along y, at each fluid node, after a run. */
  readonly flux: Field;
}

/** Along x and then along y, from (p, u, v, T). */
function inviscidFluxes([pressure, u, v, temperature]: Scalars, gamma: number): Scalar[] {
  const velocity = [u, v], density = div(pressure, temperature);
  const enthalpy = add(mul(gamma / (gamma - 1), temperature), mul(0.5, dot(velocity, velocity)));
  return [[1, 0], [0, 1]].flatMap((axis) =>
    eulerFlux({ density, velocity, pressure, enthalpy }, axis)
  );
}

/** The residual as a function of the workspace, so that a larger one can contain it. */
export function gasSteps(
  grid: GhostPointGrid,
  problem: GasProblem,
): (workspace: Workspace) => GasSteps {
  const { gamma, damping, boundaries } = problem;
  const layout = enclosedLayoutOf(grid);
  const held = ghostMap(grid, "dirichlet"), free = ghostMap(grid, "free").matrix;
  const matrices = [held.matrix, free, wallFit(grid)];

  function closeBoundaries(steps: GridSteps, padded: Field, primitives: Field): Step {
    const { workspace } = steps;
    const normals = workspace.data(grid.ghosts.flatMap(({ wall }) => wall.normal), 2);
    const givens = workspace.data(boundaries.flatMap(({ given }) => given), 4);
    const datumWeights = workspace.data(held.datumWeights);
    const maps = matrices.map((matrix) => steps.mapped(matrix, primitives));
    const close = (isWall: boolean): Step =>
      steps.setGhosts(padded, (read) => {
        const normal = read(normals);
        const [fromZero, free, fitted] = maps.map(([field]) => toWallFrame(read(field), normal));
        const candidates = { fromZero, free, fitted, datumWeight: read(datumWeights)[0] };
        const given = toWallFrame(read(givens), normal);
        return fromWallFrame(
          (isWall ? wallGhost : farFieldGhost)(candidates, given, gamma),
          normal,
        );
      }, (ghost) => boundaries[ghost].isWall === isWall);
    return inSequence(
      ...maps.map(([, step]) => step),
      close(true),
      close(false),
      steps.setMargin(padded),
    );
  }

  return (workspace) => {
    const steps = new GridSteps(workspace, grid, layout);
    const [state, rate, primitives, viscous, flux] = [4, 4, 4, 8, 8].map((n) =>
      steps.fluidField(n)
    );
    const [conserved, padded, paddedFlux] = [4, 4, 8].map((n) => steps.paddedField(n));
    const [viscousAtGhosts, extrapolateViscous] = steps.mapped(free, viscous);
    const run = inSequence(
      steps.eachNode(({ turn }) => {
        const { pressure, velocity, temperature } = gasState(turn.read(state), gamma);
        // The roots make NaN of a negative pressure or density, so that no run goes on with one.
        const [p, t] = [pressure, temperature].map((value) => square(sqrt(value)));
        turn.write(primitives, [p, ...velocity, t]);
      }),
      steps.copyFluid(padded, primitives),
      closeBoundaries(steps, padded, primitives),
      steps.eachNode(({ turn, derivative }) => {
        const here = turn.read(primitives),
          [alongX, alongY] = [0, 1].map((axis) => derivative(padded, axis));
        const gradient = [1, 2, 3].map((c) => [alongX[c], alongY[c]]);
        const vectors = newtonianFlux(here.slice(1, 3), gradient, problem);
        const diffusion = [0, 1].flatMap((axis) => vectors.map((vector) => vector[axis]));
        turn.write(viscous, diffusion);
        turn.write(flux, minus(inviscidFluxes(here, gamma), diffusion));
      }),
      steps.copyFluid(paddedFlux, flux),
      extrapolateViscous,
      steps.setGhosts(
        paddedFlux,
        (read, place, turn) =>
          minus(inviscidFluxes(turn.read(padded, place), gamma), read(viscousAtGhosts)),
      ),
      steps.setMargin(paddedFlux),
      steps.copyFluid(conserved, state),
      steps.setMargin(conserved),
      steps.eachNode((node) => {
        const [alongX, alongY] = [0, 1].map((axis) => node.derivative(paddedFlux, axis));
        const divergence = plus(alongX.slice(0, 4), alongY.slice(4));
        node.turn.write(rate, minus(node.damping(conserved, damping), divergence));
      }),
    );
    return { state, rate, flux, run };
  };
}
