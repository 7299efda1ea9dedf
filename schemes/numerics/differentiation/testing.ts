// A small nonlinear problem for the tests of derivatives and of Newton's method.
import { blockPattern } from "./block_pattern.ts";
import type { Scalar } from "./graph.ts";
import type { SparsePattern } from "../sparse/sparse_matrix.ts";
import { DifferentiableResidual } from "./residual.ts";
import * as s from "./scalar.ts";

export interface Burgers {
  readonly x: Float64Array;
  readonly residual: DifferentiableResidual;
  readonly pattern: SparsePattern;
}

/** u_t + (u²/2)_x = 0.1 u_xx on (−1, 1) by central differences; −tanh 5x is steady. */
export function burgers(size: number): Burgers {
  const h = 2 / (size + 1);
  const residual = new DifferentiableResidual((workspace) => {
    const [state, rate] = [workspace.field(size), workspace.field(size)];
    const [padded, flux] = [workspace.field(size + 2), workspace.field(size + 1)];
    const steps = [
      workspace.linear(padded, state, (output, input) => output.set(input, 1)),
      workspace.loop(1, (turn) => {
        turn.write(padded, [Math.tanh(5)]);
        turn.write(padded, [-Math.tanh(5)], { offset: size + 1 });
      }),
      workspace.loop(size + 1, (turn) => {
        const [[left], [right]] = [turn.read(padded), turn.read(padded, { offset: 1 })];
        const convective = s.mul(0.25, s.add(s.square(left), s.square(right)));
        turn.write(flux, [s.sub(convective, s.mul(0.1 / h, s.sub(right, left)))]);
      }),
      workspace.linear(rate, flux, (output, input) => {
        for (let i = 0; i < size; i++) output[i] = (input[i] - input[i + 1]) / h;
      }),
    ];
    return { state, rate, run: () => steps.forEach((step) => step()) };
  });
  const x = Float64Array.from({ length: size }, (_, i) => (i + 1) * h - 1);
  const neighbours = Array.from(x, (_, i) => [i - 1, i + 1].filter((j) => j >= 0 && j < size));
  return { x, residual, pattern: blockPattern({ neighbours, blockSize: 1 }) };
}

/** A residual of `size` unknowns at a single point. */
export function pointResidual(
  size: number,
  formula: (unknowns: Scalar[]) => Scalar[],
): DifferentiableResidual {
  return new DifferentiableResidual((workspace) => {
    const [state, rate] = [workspace.field(1, size), workspace.field(1, size)];
    const run = workspace.loop(1, (turn) => turn.write(rate, formula(turn.read(state))));
    return { state, rate, run };
  });
}
