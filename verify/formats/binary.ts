/** A number's kind and size in bytes, as NumPy spells them. */
export type ScalarType = keyof typeof GETTERS;

type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

const GETTERS = {
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  f2: (view, at, little) => view.getFloat16(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
} satisfies Record<string, Getter>;

export function isScalarType(name: string): name is ScalarType {
  return Object.hasOwn(GETTERS, name);
}

export function bytesPer(type: ScalarType): number {
  return Number(type[1]);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function scalarAt(
  view: DataView,
  at: number,
  type: ScalarType,
  littleEndian: boolean,
): number {
  return GETTERS[type](view, at, littleEndian);
}

/** `count` numbers from the start of `bytes`, which the caller has checked to be long enough. */
export function decodeScalars(
  bytes: Uint8Array,
  { type, littleEndian, count, stride = bytesPer(type) }: {
    type: ScalarType;
    littleEndian: boolean;
    count: number;
    stride?: number;
  },
): Float64Array {
  const view = viewOf(bytes), get: Getter = GETTERS[type];
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++) values[i] = get(view, i * stride, littleEndian);
  return values;
}

export function joinValues(parts: readonly Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const joined = new Float64Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
