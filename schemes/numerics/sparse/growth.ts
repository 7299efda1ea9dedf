/** The array itself if it has `length` entries, or else a copy with room to spare. */
export function withRoom<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const room = Math.max(length, Math.ceil(1.5 * array.length));
  const larger = array instanceof Int32Array ? new Int32Array(room) : new Float64Array(room);
  larger.set(array);
  return larger as T;
}
