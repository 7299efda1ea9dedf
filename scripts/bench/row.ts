// To add a benchmark, write `rows/NAME.row.ts`, which default-exports `defineRow({...})` or an
// array of them, and its peer in `peers/`; see rows/dense.row.ts. `prepare(size)` does the untimed
// set-up and returns `inputs` for the peer, `run` to be timed, and `answer` if the result of `run`
// is not already the numbers to compare. `run` is called many times and must do the same work each
// time. A Python peer defines `prepare(**inputs)`, gets flat NumPy arrays, and returns `run` or
// `(run, answer)`. A C peer includes "peer.h", which explains itself. A TypeScript or JavaScript
// peer default-exports `(inputs) => Work`. To time a whole program, return `command` for `run`.
import type { ComplexVector } from "../../schemes/numerics/complex.ts";

/** Numbers to compare. Complex ones count as their real parts and then their imaginary parts. */
export type Answer = number | ArrayLike<number> | ComplexVector;

export type Inputs = Record<string, number | string | Float64Array | Int32Array>;

/** A function to time. */
export interface FunctionWork<Result> {
  run(): Result;
  answer?(result: Result): Answer;
}

/** A program to time, start-up included. */
export interface CommandWork {
  readonly command: readonly string[];
  answer(finished: { readonly code: number; readonly stdout: string }): Answer;
}

export type Work<Result = unknown> = FunctionWork<Result> | CommandWork;

export interface Peer {
  readonly name: string;
  /** A file in `peers/`, whose extension gives its language: .py, .c, .ts or .js. */
  readonly file: string;
  /** The speed-up aimed at: the peer's time over ours. */
  readonly target?: number;
  /** A program without which the peer is skipped. */
  readonly needs?: string;
}

export interface Row<Result = unknown> {
  /** Such as "dense/eigenvalues"; patterns select by it. */
  readonly name: string;
  /** What is computed, for the table. */
  readonly work: string;
  readonly size: number;
  /** The `size` that has ten times the unknowns, for `--scale`. */
  readonly tenfoldSize?: number;
  readonly peers: readonly Peer[];
  /** The largest difference allowed between answers, over the peer's largest magnitude. */
  readonly tolerance: number;
  /** `folder` is for files, and lasts until the peers have run. */
  prepare(size: number, folder: string): Work<Result> & { readonly inputs?: Inputs };
}

export function defineRow<Result>(row: Row<Result>): Row<Result> {
  return row;
}
