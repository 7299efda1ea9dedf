/** Values at a set of points, held in a workspace. */
export interface Field {
  readonly points: number;
  readonly components: number;
  /** Whether the field has derivatives. Data, such as geometry or time, has none. */
  readonly varies: boolean;
  /**
   * One array for each plane of the number system, or just one for data. Component c of point i is
   * entry `i * components + c`.
   */
  readonly planes: readonly Float64Array[];
  /** Plane 0. */
  readonly values: Float64Array;
}

/** The point of a field that turn k of a loop uses: `offset + k * stride` or `offset + index[k]`. */
export interface PointSelection {
  /** 0 by default. */
  readonly offset?: number;
  /** 1 by default; 0 gives every turn the same point, such as the time or a parameter. */
  readonly stride?: number;
  /** One entry for each turn, copied when the loop is compiled. */
  readonly index?: ArrayLike<number>;
}

/** One use of a field by a loop. */
export interface Access {
  readonly mode: "read" | "write" | "add";
  readonly field: Field;
  readonly offset: number;
  readonly stride: number;
  readonly index?: ArrayLike<number>;
}

function pointAt({ offset, stride, index }: Access, turn: number): number {
  return offset + (index ? index[turn] : turn * stride);
}

/**
 * Compiled loops check no bounds and run two turns at once. So this refuses a loop that leaves a
 * field, or whose result would depend on the order of its turns other than through round-off.
 */
export function checkAccesses(accesses: readonly Access[], count: number): void {
  for (const access of accesses) checkBounds(access, count);
  for (const uses of Map.groupBy(accesses, ({ field }) => field).values()) {
    const modes = new Set(uses.map(({ mode }) => mode));
    if (modes.has("write") || modes.size > 1) checkIndependence(uses, count);
  }
}

function checkBounds(access: Access, count: number): void {
  const { index, field, offset, stride } = access;
  if (!Number.isInteger(offset) || !Number.isInteger(stride)) {
    throw new RangeError(`offset and stride must be integers, but are ${offset} and ${stride}`);
  }
  if (index && index.length !== count) {
    throw new RangeError(`an index needs ${count} entries, one a turn, but has ${index.length}`);
  }
  for (let turn = 0; turn < count; turn++) {
    if (index && index[turn] < 0) {
      throw new RangeError(`an index must not be negative, but entry ${turn} is ${index[turn]}`);
    }
    const point = pointAt(access, turn);
    if (!(Number.isInteger(point) && point >= 0 && point < field.points)) {
      throw new RangeError(`turn ${turn} uses point ${point} of a field of ${field.points} points`);
    }
  }
}

function checkIndependence(uses: readonly Access[], count: number): void {
  const [UNUSED, SEVERAL] = [-1, -2];
  const MODE_BITS = { read: 1, add: 2, write: 4 };
  const user = new Int32Array(uses[0].field.points).fill(UNUSED);
  const modes = new Uint8Array(user.length);
  for (const access of uses) {
    const bit = MODE_BITS[access.mode];
    for (let turn = 0; turn < count; turn++) {
      const point = pointAt(access, turn);
      user[point] = user[point] === UNUSED || user[point] === turn ? turn : SEVERAL;
      modes[point] |= bit;
      if (user[point] === SEVERAL && modes[point] > MODE_BITS.add) {
        throw new RangeError(
          `point ${point} is changed by one turn of a loop and used by another; ` +
            "turns may share a point only if all read it or all add to it",
        );
      }
    }
  }
}
