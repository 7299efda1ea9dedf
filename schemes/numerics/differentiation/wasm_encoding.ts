// The little of the WebAssembly binary format that compiled loops need (Core Specification 2.0,
// chapter 5, and the threads proposal for shared memory).

export type Bytes = readonly number[];

export const MAX_PAGES = 65536;

const [I32, F64, V128] = [0x7f, 0x7c, 0x7b];

/** Unsigned LEB128. */
function unsigned(value: number): number[] {
  const bytes = [];
  for (; value >= 128; value = Math.floor(value / 128)) bytes.push(value % 128 + 128);
  return [...bytes, value];
}

/** Signed LEB128 of a value taken modulo 2³². */
function signed(value: number): number[] {
  const bytes = [];
  for (value |= 0; value < -64 || value >= 64; value >>= 7) bytes.push(value & 127 | 128);
  return [...bytes, value & 127];
}

const simd = (opcode: number): number[] => [0xfd, ...unsigned(opcode)];
const memoryOperand = (offset: number): number[] => [0, ...unsigned(offset)];

export const local = {
  get: (index: number): Bytes => [0x20, ...unsigned(index)],
  set: (index: number): Bytes => [0x21, ...unsigned(index)],
};

export const control = {
  loop: [0x03, 0x40],
  repeatIf: [0x0d, 0],
  end: [0x0b],
  call: (index: number): Bytes => [0x10, ...unsigned(index)],
};

export const i32 = {
  constant: (value: number): Bytes => [0x41, ...signed(value)],
  load: (offset: number): Bytes => [0x28, ...memoryOperand(offset)],
  below: [0x49],
  add: [0x6a],
  mul: [0x6c],
};

/** Instructions on a vector of two doubles. */
export const f64x2 = {
  load: (offset: number): Bytes => [...simd(0x00), ...memoryOperand(offset)],
  loadSplat: (offset: number): Bytes => [...simd(0x0a), ...memoryOperand(offset)],
  loadLane: (
    offset: number,
    lane: number,
  ): Bytes => [...simd(0x57), ...memoryOperand(offset), lane],
  store: (offset: number): Bytes => [...simd(0x0b), ...memoryOperand(offset)],
  storeLane: (offset: number, lane: number): Bytes => [
    ...simd(0x5b),
    ...memoryOperand(offset),
    lane,
  ],
  /** The same lane of two vectors, as one vector. */
  zip(lane: number): Bytes {
    const bytes = Array.from({ length: 8 }, (_, byte) => 8 * lane + byte);
    return [...simd(0x0d), ...bytes, ...bytes.map((byte) => byte + 16)];
  },
  splat: simd(0x14),
  extractLane: (lane: number): Bytes => [...simd(0x21), lane],
  replaceLane: (lane: number): Bytes => [...simd(0x22), lane],
  equal: simd(0x47),
  less: simd(0x49),
  bitselect: simd(0x52),
  abs: simd(0xec),
  neg: simd(0xed),
  sqrt: simd(0xef),
  add: simd(0xf0),
  sub: simd(0xf1),
  mul: simd(0xf2),
  div: simd(0xf3),
  min: simd(0xf4),
  max: simd(0xf5),
};

/** A function of two integers with no result. Its locals are these, more integers, then vectors. */
export interface WasmFunction {
  readonly name: string;
  readonly integers: number;
  readonly vectors: number;
  readonly code: Bytes;
}

/** A function of one or two doubles, imported from `Math`. */
export interface MathImport {
  readonly name: string;
  readonly arity: number;
}

const sized = (bytes: Bytes): number[] => unsigned(bytes.length).concat(bytes);
const list = (items: readonly Bytes[]): number[] => unsigned(items.length).concat(...items);
const text = (name: string): number[] => sized([...new TextEncoder().encode(name)]);
const section = (id: number, items: readonly Bytes[]): number[] => [id].concat(sized(list(items)));

/** A module that imports `Math` functions and the shared `workspace.memory`. */
export function encodeModule(
  imports: readonly MathImport[],
  functions: readonly WasmFunction[],
): Uint8Array<ArrayBuffer> {
  // A type's index is the number of doubles that it takes.
  const types = [[0x60, 2, I32, I32, 0], [0x60, 1, F64, 1, F64], [0x60, 2, F64, F64, 1, F64]];
  const sharedMemory = [0x02, 0x03, 0, ...unsigned(MAX_PAGES)];
  const bodies = functions.map(({ integers, vectors, code }) =>
    sized(list([[...unsigned(integers), I32], [...unsigned(vectors), V128]]).concat(code, 0x0b))
  );
  return new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
    section(1, types),
    section(2, [
      ...imports.map(({ name, arity }) => [...text("Math"), ...text(name), 0, arity]),
      [...text("workspace"), ...text("memory"), ...sharedMemory],
    ]),
    section(3, functions.map(() => [0])),
    section(7, functions.map(({ name }, i) => [...text(name), 0, ...unsigned(imports.length + i)])),
    section(10, bodies),
  ));
}
