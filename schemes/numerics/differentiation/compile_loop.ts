// Compiles a traced loop to WebAssembly that runs two turns at once, one in each SIMD lane.
// Addresses are written into the code. No operation is fused or reordered, so the
// arithmetic is that of JavaScript to the last bit.
import type { Access } from "./field.ts";
import { PRIMITIVES, type Scalar, Traced } from "./graph.ts";
import { type Schedule, scheduleProgram } from "./schedule.ts";
import type { Place, Program, Store } from "./trace.ts";
import {
  type Bytes,
  control,
  encodeModule,
  f64x2,
  i32,
  local,
  type MathImport,
  type WasmFunction,
} from "./wasm_encoding.ts";

const { abs, neg, sqrt, add, sub, mul, div, min, max } = f64x2;
const INSTRUCTIONS: Partial<Record<Traced["operation"], Bytes>> = {
  ...{ abs, neg, sqrt, add, sub, mul, div, min, max },
  frozen: [],
};
const COMPARISONS: Partial<Record<Traced["operation"], Bytes>> = {
  ifLess: f64x2.less,
  ifEqual: f64x2.equal,
};

/** The locals that hold a compiled function's arguments. */
const [TURN, END] = [0, 1];
const FIRST_CURSOR = 2;

/** The engine swaps in optimised code only between calls, so a long loop is run in pieces. */
const TURNS_PER_CALL = 512;

/** The memory that holds a loop's fields. */
export interface LoopMemory {
  readonly memory: WebAssembly.Memory;
  /** Copies a table into the memory and returns its byte address. */
  keep(table: Int32Array | Float64Array): number;
}

/** What the functions of one module share. Addresses are in bytes. */
interface Plan {
  readonly program: Program;
  readonly schedule: Schedule;
  readonly imports: MathImport[];
  readonly constantsAddress: number;
  readonly indexAddresses: ReadonlyMap<Access["index"], number>;
}

export function compileLoop(program: Program, count: number, home: LoopMemory): () => void {
  const schedule = scheduleProgram(program);
  const indices = new Set(program.accesses.flatMap(({ index }) => index ? [index] : []));
  const plan: Plan = {
    program,
    schedule,
    imports: [],
    constantsAddress: home.keep(Float64Array.from(schedule.constants)),
    indexAddresses: new Map(
      [...indices].map((index) => [index, home.keep(Int32Array.from(index))]),
    ),
  };
  const paired = count - count % 2;
  const functions = [new LoopWriter(plan, [0, 1]).write("pairs")];
  if (paired < count) {
    functions.push(new LoopWriter(plan, [0]).write("single"));
  }
  const { exports } = new WebAssembly.Instance(
    new WebAssembly.Module(encodeModule(plan.imports, functions)),
    { Math: PRIMITIVES, workspace: { memory: home.memory } },
  );
  const { pairs, single } = exports as Record<string, (first: number, end: number) => void>;
  return () => {
    for (let first = 0; first < paired; first += TURNS_PER_CALL) {
      pairs(first, Math.min(paired, first + TURNS_PER_CALL));
    }
    if (paired < count) single(paired, count);
  };
}

/** Accesses that move through memory in step share a cursor: a byte address for each lane. */
function moveTogether(a: Access, b: Access): boolean {
  return a.field.components === b.field.components && a.index === b.index && a.stride === b.stride;
}

class LoopWriter {
  readonly #code: number[] = [];
  readonly #cursors: Access[] = [];

  constructor(
    readonly plan: Plan,
    readonly lanes: readonly number[],
  ) {
    for (const access of plan.program.accesses) {
      if (!this.#cursors.some((other) => moveTogether(access, other))) this.#cursors.push(access);
    }
  }

  write(name: string): WasmFunction {
    const { constants, slotCount } = this.plan.schedule;
    // V8 would rebuild an immediate vector from integers at each use, which costs more than a load.
    for (const [i, value] of constants.entries()) {
      this.#emit(i32.constant(0), f64x2.loadSplat(this.plan.constantsAddress + 8 * i));
      this.#emit(local.set(this.#variable(value)));
    }
    this.#emit(control.loop);
    for (const access of this.#cursors) {
      for (const lane of this.lanes) this.#moveCursor(access, lane);
    }
    for (const step of this.plan.schedule.steps) {
      if (step instanceof Traced) {
        this.#compute(step);
        this.#emit(local.set(this.#variable(step)));
      } else this.#store(step);
    }
    this.#emit(local.get(TURN), i32.constant(this.lanes.length), i32.add, local.set(TURN));
    this.#emit(local.get(TURN), local.get(END), i32.below, control.repeatIf, control.end);
    const integers = 2 * this.#cursors.length;
    return { name, integers, vectors: slotCount + constants.length, code: this.#code };
  }

  #emit(...instructions: Bytes[]): void {
    for (const bytes of instructions) this.#code.push(...bytes);
  }

  #cursor(access: Access, lane: number): number {
    return FIRST_CURSOR + 2 * this.#cursors.findIndex((other) => moveTogether(access, other)) +
      lane;
  }

  #variable(value: Scalar): number {
    const { slots, slotCount, constants } = this.plan.schedule;
    const slot = value instanceof Traced
      ? slots.get(value)!
      : slotCount + constants.findIndex((constant) => Object.is(constant, value));
    return FIRST_CURSOR + 2 * this.#cursors.length + slot;
  }

  #value(value: Scalar): Bytes {
    return local.get(this.#variable(value));
  }

  #moveCursor(access: Access, lane: number): void {
    this.#emit(local.get(TURN));
    if (access.index) {
      const address = this.plan.indexAddresses.get(access.index)!;
      this.#emit(i32.constant(4), i32.mul, i32.load(address + 4 * lane));
    } else this.#emit(i32.constant(lane), i32.add, i32.constant(access.stride), i32.mul);
    this.#emit(i32.constant(8 * access.field.components), i32.mul);
    this.#emit(local.set(this.#cursor(access, lane)));
  }

  /** Code that pushes the moving part of an address, and the fixed part. */
  #address({ access, plane, component }: Place, lane: number): [moving: Bytes, fixed: number] {
    const { field, offset, stride } = access;
    const cursor = local.get(this.#cursor(access, lane));
    const start = field.planes[plane].byteOffset + 8 * component;
    const shift = 8 * offset * field.components;
    // Both parts are unsigned and their sum does not wrap, so negative terms are summed first.
    if (offset < 0 || stride < 0) {
      return [[...cursor, ...i32.constant(shift), ...i32.add], start];
    }
    return [cursor, start + shift];
  }

  #compute(value: Traced): void {
    const { operation } = value;
    const operands = value.operands.map((operand) => this.#value(operand));
    const [instruction, comparison] = [INSTRUCTIONS[operation], COMPARISONS[operation]];
    if (operation === "input") this.#load(this.plan.program.loads.get(value)!);
    else if (instruction) this.#emit(...operands, instruction);
    else if (comparison) {
      const [left, right, yes, no] = operands;
      this.#emit(yes, no, left, right, comparison, f64x2.bitselect);
    } else this.#callMath(operation, operands);
  }

  #callMath(name: string, operands: readonly Bytes[]): void {
    let callee = this.plan.imports.findIndex((known) => known.name === name);
    if (callee < 0) callee = this.plan.imports.push({ name, arity: operands.length }) - 1;
    for (const lane of this.lanes) {
      for (const operand of operands) this.#emit(operand, f64x2.extractLane(lane));
      this.#emit(control.call(callee), lane === 0 ? f64x2.splat : f64x2.replaceLane(lane));
    }
  }

  #load(place: Place): void {
    const { field, stride, index } = place.access;
    const [first, firstOffset] = this.#address(place, 0);
    if (this.lanes.length === 1 || stride === 0) this.#emit(first, f64x2.loadSplat(firstOffset));
    else if (!index && stride * field.components === 1) this.#emit(first, f64x2.load(firstOffset));
    else {
      const [second, secondOffset] = this.#address(place, 1);
      this.#emit(second, first, f64x2.loadSplat(firstOffset), f64x2.loadLane(secondOffset, 1));
    }
  }

  /** Lane by lane, since both turns may add to one point; neighbouring components go together. */
  #store({ access, plane, values }: Store): void {
    const adds = access.mode === "add";
    const kept = (value?: Scalar): boolean => value !== undefined && !(adds && value === 0);
    for (let component = 0; component < values.length;) {
      const [value, next] = [values[component], values[component + 1]];
      const width = kept(value) && kept(next) ? 2 : 1;
      for (const lane of kept(value) ? this.lanes : []) {
        const [moving, fixed] = this.#address({ access, plane, component }, lane);
        this.#emit(moving, this.#value(value));
        if (width === 2) this.#emit(this.#value(next), f64x2.zip(lane));
        if (adds) {
          this.#emit(moving, (width === 2 ? f64x2.load : f64x2.loadSplat)(fixed), f64x2.add);
        }
        this.#emit(width === 2 ? f64x2.store(fixed) : f64x2.storeLane(fixed, lane));
      }
      component += width;
    }
  }
}
