import { blockPattern } from "../numerics/differentiation/block_pattern.ts";
import { colouredJacobian } from "../numerics/differentiation/jacobian.ts";
import {
  DifferentiableResidual,
  type ResidualSteps,
} from "../numerics/differentiation/residual.ts";
import type { Workspace } from "../numerics/differentiation/workspace.ts";
import { requireLength } from "../numerics/errors.ts";
import {
  solveSteadyState,
  type SteadyState,
  type SteadyStateOptions,
} from "../numerics/nonlinear/steady_state.ts";
import { wrapped } from "./axis.ts";
import { REACH } from "./differences.ts";
import type { GhostPointGrid } from "./grid.ts";

/** Options of {@link GhostPointGas.solveSteady}. */
export interface GhostPointSteadyOptions extends SteadyStateOptions {
  /**
   * Solve for the lower half of a flow that is symmetric about the middle of the grid, at a fraction
   * of the cost. The number of rows must be even.
   */
  readonly mirrored?: boolean;
}

/** What a reflection in y does to (ρ, ρu, ρv, ρE). */
const PARITY = [1, 1, -1, 1];
const COMPONENTS = PARITY.length;

/** The fluid nodes that a first derivative at each fluid node uses, through its ghosts too. */
function firstNeighbours(grid: GhostPointGrid): number[][] {
  const [x, y] = grid.axes;
  const keyOf = (i: number, j: number): number => wrapped(y, j) * x.nodes.length + wrapped(x, i);
  const fits = new Map(grid.ghosts.map(({ i, j, fit }) => [keyOf(i, j), fit.nodes]));
  const sources = (i: number, j: number): readonly number[] =>
    fits.get(keyOf(i, j)) ?? [grid.fluidAt(i, j)];
  return Array.from(grid.indices[0], (i, node) => {
    const j = grid.indices[1][node], used: number[] = [];
    for (let k = -REACH; k <= REACH; k++) used.push(...sources(i + k, j), ...sources(i, j + k));
    return [...new Set(used)];
  });
}

/** For each fluid node, itself if it is in the lower half, and otherwise its image there. */
function lowerImages(grid: GhostPointGrid): Int32Array {
  const rows = grid.axes[1].nodes.length;
  const images = grid.indices[0].map((i, node) =>
    grid.fluidAt(i, rows - 1 - grid.indices[1][node])
  );
  if (rows % 2 === 1 || images.includes(-1)) {
    throw new RangeError("a mirrored flow needs a symmetric solid and an even number of rows");
  }
  return images.map((image, node) => Math.min(image, node));
}

function unfold(images: Int32Array, whole: Float64Array, part: Float64Array): Float64Array {
  for (let node = 0; node < images.length; node++) {
    for (let c = 0; c < COMPONENTS; c++) {
      const sign = images[node] === node ? 1 : PARITY[c];
      whole[node * COMPONENTS + c] = sign * part[images[node] * COMPONENTS + c];
    }
  }
  return whole;
}

function requireMirrored(rate: Float64Array, images: Int32Array): void {
  const reflected = unfold(images, new Float64Array(rate.length), rate);
  const size = rate.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (rate.every((value, at) => Math.abs(value - reflected[at]) <= 1e-6 * size)) return;
  throw new RangeError("a mirrored flow needs a symmetric grid, solid and boundary conditions");
}

/** Newton's method with the exact Jacobian. */
export function solveSteadyGas(
  { grid, build }: { readonly grid: GhostPointGrid; build(workspace: Workspace): ResidualSteps },
  initial: Float64Array,
  { mirrored = false, onStep, ...options }: GhostPointSteadyOptions,
): SteadyState {
  requireLength("the state", initial, grid.size * COMPONENTS);
  const images = mirrored ? lowerImages(grid) : grid.indices[0].map((_, node) => node);
  // Nodes are numbered row by row, so those of the lower half come first.
  const count = mirrored ? grid.size / 2 : grid.size, size = count * COMPONENTS;
  const residual = new DifferentiableResidual((workspace) => {
    const whole = build(workspace);
    const [state, rate] = [workspace.field(count, COMPONENTS), workspace.field(count, COMPONENTS)];
    const spread = workspace.linear(whole.state, state, (all, part) => unfold(images, all, part));
    const keep = workspace.loop(count, (turn) => turn.write(rate, turn.read(whole.rate)));
    function run(time: number): void {
      spread();
      whole.run(time);
      keep();
    }
    return { state, rate, whole, run };
  });
  const start = initial.slice(0, size);
  if (mirrored) {
    // A disturbed state, since an undisturbed one may leave only round-off to compare.
    residual.evaluate(
      new Float64Array(size),
      start.map((q, at) => q * (1 + 1e-3 * Math.sin(at >> 2))),
    );
    requireMirrored(residual.stepsIn({ kind: "real" }).whole.rate.values, images);
  }

  const neighbours = firstNeighbours(grid).slice(0, count).map((nodes) =>
    nodes.map((node) => images[node])
  );
  // Viscous terms take a first derivative twice, which also covers the damping's three nodes.
  const pattern = blockPattern({ neighbours, blockSize: COMPONENTS, reach: 2 });
  const unfolded = (progress: SteadyState): SteadyState => ({
    ...progress,
    state: unfold(images, new Float64Array(initial.length), progress.state),
  });
  return unfolded(solveSteadyState(
    { residual: residual.evaluate, jacobian: colouredJacobian(residual, pattern) },
    start,
    { ...options, onStep: onStep && ((progress) => onStep(unfolded(progress))) },
  ));
}
