// The steps from which each equation's residual is built, in any number system.
import type { Field, PointSelection } from "../numerics/differentiation/field.ts";
import type { Scalar } from "../numerics/differentiation/graph.ts";
import { dot, mul, sub } from "../numerics/differentiation/scalar.ts";
import type { LoopTurn } from "../numerics/differentiation/trace.ts";
import type { Workspace } from "../numerics/differentiation/workspace.ts";
import { multiplySparse, type SparseMatrix } from "../numerics/sparse/sparse_matrix.ts";
import { CENTRAL_WEIGHTS, SAWTOOTH_RESPONSE, THIRD_DIFFERENCE } from "./differences.ts";
import type { GhostPointGrid } from "./grid.ts";
import type { Layout, MarginPoint } from "./layout.ts";

export type Step = () => void;

/** One turn of a loop over fluid nodes. */
export interface NodeTurn {
  readonly turn: LoopTurn;
  /** The node in a field of fluid nodes. */
  readonly own: PointSelection;
  /** The node in a padded field. */
  readonly place: PointSelection;
  /** Of each component of a padded field. */
  derivative(padded: Field, axis: number): Scalar[];
  /** −strength SᵀS q / (64 h), where S holds the third differences that lie wholly in the fluid. */
  damping(padded: Field, strength: number): Scalar[];
}

/** Takes the components two at a time, to read the matrix half as often. */
function multiplyComponents(a: SparseMatrix, x: Float64Array, y: Float64Array): void {
  const { rows, rowStart, columnIndex, values } = a, components = (x.length / a.columns) | 0;
  for (let row = 0; row < rows; row++) {
    for (let c = 0; c < components; c += 2) {
      const next = Math.min(c + 1, components - 1);
      let first = 0, second = 0;
      for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
        const at = columnIndex[k] * components, value = values[k];
        first += value * x[at + c];
        second += value * x[at + next];
      }
      y[row * components + c] = first;
      y[row * components + next] = second;
    }
  }
}

function fillMargin(
  margin: readonly MarginPoint[],
  values: Float64Array,
  components: number,
): void {
  for (const { place, sources, weights } of margin) {
    for (let c = 0; c < components; c++) {
      let sum = 0;
      for (let k = 0; k < sources.length; k++) {
        sum += weights[k] * values[sources[k] * components + c];
      }
      values[place * components + c] = sum;
    }
  }
}

export function inSequence(...steps: readonly Step[]): Step {
  return () => {
    for (const step of steps) step();
  };
}

export class GridSteps {
  #inverseSpacings?: Field;
  #windows?: Field;

  constructor(
    readonly workspace: Workspace,
    readonly grid: GhostPointGrid,
    readonly layout: Layout,
  ) {}

  fluidField(components: number): Field {
    return this.workspace.field(this.grid.size, components);
  }

  paddedField(components: number): Field {
    return this.workspace.field(this.layout.points, components);
  }

  /** A field at the ghosts, and the step that sets it to `matrix` times each component of `fluid`. */
  mapped(matrix: SparseMatrix, fluid: Field): [atGhosts: Field, step: Step] {
    const atGhosts = this.workspace.field(matrix.rows, fluid.components);
    const multiply = fluid.components === 1 ? multiplySparse : multiplyComponents;
    return [atGhosts, this.workspace.linear(atGhosts, fluid, (y, x) => multiply(matrix, x, y))];
  }

  copyFluid(padded: Field, fluid: Field): Step {
    return this.eachNode(({ turn, place }) => turn.write(padded, turn.read(fluid), place));
  }

  /** Writes what `body` returns to the chosen ghosts of a padded field. */
  setGhosts(
    padded: Field,
    body: (
      read: (atGhosts: Field) => Scalar[],
      place: PointSelection,
      turn: LoopTurn,
    ) => readonly Scalar[],
    chosen: (ghost: number) => boolean = () => true,
  ): Step {
    const index = [...this.layout.ghosts.keys()].filter(chosen);
    const place = { index: index.map((ghost) => this.layout.ghosts[ghost]) };
    if (index.length === 0) return () => {};
    return this.workspace.loop(index.length, (turn) => {
      turn.write(padded, body((field) => turn.read(field, { index }), place, turn), place);
    });
  }

  /** To run once the fluid nodes and the ghosts are set. */
  setMargin(padded: Field): Step {
    const { margin } = this.layout;
    return this.workspace.linear(
      padded,
      padded,
      (all) => fillMargin(margin, all, padded.components),
    );
  }

  /** A loop over every fluid node, or over those listed. */
  eachNode(body: (node: NodeTurn) => void, nodes?: readonly number[]): Step {
    const { fluid, strides } = this.layout;
    const index = nodes ? nodes.map((node) => fluid[node]) : fluid;
    const own = nodes ? { index: nodes } : {};
    if (index.length === 0) return () => {};
    return this.workspace.loop(index.length, (turn) => {
      const read = (field: Field, axis: number, k: number): Scalar[] =>
        turn.read(field, { index, offset: k * strides[axis] });
      const inverseSpacing = (axis: number): Scalar =>
        this.grid.axes[axis].uniform
          ? 1 / this.grid.axes[axis].spacings[0]
          : turn.read(this.#metric(), own)[axis];

      function derivative(padded: Field, axis: number): Scalar[] {
        const weights = CENTRAL_WEIGHTS.map((weight) => mul(weight, inverseSpacing(axis)));
        const pairs = weights.map((
          _,
          k,
        ) => [read(padded, axis, k + 1), read(padded, axis, -k - 1)]);
        return Array.from(
          { length: padded.components },
          (_, c) => dot(weights, pairs.map(([ahead, behind]) => sub(ahead[c], behind[c]))),
        );
      }

      const damping = (padded: Field, strength: number): Scalar[] => {
        if (strength === 0) return Array(padded.components).fill(0);
        const weights: Scalar[] = [], windows: Scalar[][][] = [];
        for (const axis of [0, 1]) {
          THIRD_DIFFERENCE.forEach((coefficient, back) => {
            const inFluid = read(this.#windowMask(), axis, -back)[axis];
            weights.push(
              mul(-strength * coefficient / SAWTOOTH_RESPONSE, inverseSpacing(axis), inFluid),
            );
            windows.push(THIRD_DIFFERENCE.map((_, k) => read(padded, axis, k - back)));
          });
        }
        return Array.from(
          { length: padded.components },
          (_, c) =>
            dot(weights, windows.map((window) => dot(THIRD_DIFFERENCE, window.map((q) => q[c])))),
        );
      };

      body({ turn, own, place: { index }, derivative, damping });
    });
  }

  #metric(): Field {
    const { axes, indices, size } = this.grid;
    return this.#inverseSpacings ??= this.workspace.data(
      Float64Array.from(
        { length: 2 * size },
        (_, at) => 1 / axes[at % 2].spacings[indices[at % 2][at >> 1]],
      ),
      2,
    );
  }

  /** For each axis, 1 at the first of four fluid nodes in a row. */
  #windowMask(): Field {
    if (this.#windows) return this.#windows;
    const { points, strides, fluid, margin } = this.layout;
    const isFluid = new Uint8Array(points), mask = new Float64Array(2 * points);
    for (const place of fluid) isFluid[place] = 1;
    for (const { place, sources } of margin) {
      // A point with one source is a periodic image.
      if (sources.length === 1) isFluid[place] = isFluid[sources[0]];
    }
    for (let at = 0; at < mask.length; at++) {
      const place = at >> 1, stride = strides[at % 2];
      mask[at] = isFluid[place] & isFluid[place + stride] & isFluid[place + 2 * stride] &
        isFluid[place + 3 * stride];
    }
    return this.#windows = this.workspace.data(mask, 2);
  }
}
