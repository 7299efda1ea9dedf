import { NumericalError } from "./errors.ts";

const PAGE_BYTES = 65536;

/**
 * The memory of one WebAssembly module, lent out for the length of one call.
 *
 * WebAssembly memory is never collected, so nothing that outlives a call lives there: a kernel's
 * wrapper copies its operands in and its results out to ordinary typed arrays.
 */
export class Scratch {
  readonly #memory: WebAssembly.Memory;
  #doubles: Float64Array;

  constructor(memory: WebAssembly.Memory) {
    this.#memory = memory;
    this.#doubles = new Float64Array(memory.buffer);
  }

  /**
   * The whole memory, grown to hold at least `count` doubles; index i is byte address 8i.
   * Growing keeps the contents but empties every view returned before.
   */
  doubles(count: number): Float64Array {
    if (count <= this.#doubles.length) return this.#doubles;
    try {
      this.#memory.grow(Math.ceil((8 * (count - this.#doubles.length)) / PAGE_BYTES));
    } catch (cause) {
      const gibibytes = (8 * count / 2 ** 30).toFixed(1);
      throw new NumericalError(
        `the problem needs ${gibibytes} GiB of WebAssembly memory, and at most 4 GiB can be had`,
        { cause },
      );
    }
    return this.#doubles = new Float64Array(this.#memory.buffer);
  }
}
