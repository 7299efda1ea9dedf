import { NumericalError, requireInteger, requireLength } from "../errors.ts";
import { compileLoop } from "./compile_loop.ts";
import { checkAccesses, type Field } from "./field.ts";
import { type NumberSystem, planeCount } from "./number_system.ts";
import { type LoopTurn, traceLoop } from "./trace.ts";
import { MAX_PAGES } from "./wasm_encoding.ts";

const PAGE_BYTES = 65536;
const CACHE_LINE_BYTES = 64;

/**
 * Fields in one number system, and compiled steps that act on them. Code that builds its steps
 * from a workspace works unchanged in every system. The memory is collected with the workspace.
 */
export class Workspace {
  readonly system: NumberSystem;
  readonly #planes: number;
  // Shared memory is the one kind that can grow without emptying the arrays that view it.
  readonly #memory = new WebAssembly.Memory({ initial: 0, maximum: MAX_PAGES, shared: true });
  readonly #fields = new WeakSet<Field>();
  #usedBytes = 0;

  constructor(system: NumberSystem = { kind: "real" }) {
    this.system = system;
    this.#planes = planeCount(system);
  }

  /** A field of zeros that carries derivatives: a state, and all that is computed from it. */
  field(points: number, components = 1): Field {
    return this.#newField(points, components, true);
  }

  /** A field with no derivatives, such as geometry or time. Its values may be changed later. */
  data(values: ArrayLike<number>, components = 1): Field {
    requireInteger("the number of components", components, 1);
    const points = Math.ceil(values.length / components);
    requireLength(`data of ${components} components`, values, points * components);
    const field = this.#newField(points, components, false);
    field.values.set(values);
    return field;
  }

  /**
   * Compiles a step that does `body` for `count` independent turns. The body is called once, now,
   * on traced values, so its own loops, calls and arrays cost nothing when the step runs.
   */
  loop(count: number, body: (turn: LoopTurn) => void): () => void {
    requireInteger("the number of turns", count, 0);
    const program = traceLoop(this.system, (field) => this.#fields.has(field), body);
    checkAccesses(program.accesses, count);
    return compileLoop(program, count, {
      memory: this.#memory,
      keep: (table) => this.#keep(table),
    });
  }

  /**
   * A step that applies a real linear map to each plane in turn. The map must take zero to zero: a
   * constant term belongs in a loop.
   */
  linear(
    output: Field,
    input: Field,
    map: (output: Float64Array, input: Float64Array) => void,
  ): () => void {
    if (![output, input].every((field) => this.#fields.has(field) && field.varies)) {
      throw new RangeError("a linear step needs two fields made by this workspace's field()");
    }
    const image = new Float64Array(output.values.length);
    map(image, new Float64Array(input.values.length));
    if (image.some((value) => value !== 0)) {
      throw new RangeError("a linear step must take zero to zero; add constant terms in a loop");
    }
    return () => {
      for (let p = 0; p < this.#planes; p++) map(output.planes[p], input.planes[p]);
    };
  }

  #newField(points: number, components: number, varies: boolean): Field {
    requireInteger("the number of points", points, 0);
    requireInteger("the number of components", components, 1);
    const length = points * components;
    const planes = Array.from({ length: varies ? this.#planes : 1 }, () => {
      const address = this.#allocate(8 * length);
      return new Float64Array(this.#memory.buffer, address, length);
    });
    const field = { points, components, varies, planes, values: planes[0] };
    this.#fields.add(field);
    return field;
  }

  #keep(table: Int32Array | Float64Array): number {
    const address = this.#allocate(table.byteLength);
    new Uint8Array(this.#memory.buffer, address).set(new Uint8Array(table.buffer));
    return address;
  }

  #allocate(bytes: number): number {
    const address = this.#usedBytes;
    // An odd number of cache lines keeps arrays of 2ⁿ points from competing for the same sets.
    const lines = Math.ceil(bytes / CACHE_LINE_BYTES);
    const end = address + CACHE_LINE_BYTES * (lines % 2 === 1 ? lines : lines + 1);
    const missing = end - this.#memory.buffer.byteLength;
    try {
      if (missing > 0) this.#memory.grow(Math.ceil(missing / PAGE_BYTES));
    } catch (cause) {
      const gibibytes = ((address + bytes) / 2 ** 30).toFixed(1);
      throw new NumericalError(
        `a workspace of ${gibibytes} GiB cannot be had; the limit is 4 GiB`,
        {
          cause,
        },
      );
    }
    this.#usedBytes = end;
    return address;
  }
}
