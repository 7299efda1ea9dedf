import type { Access, Field, PointSelection } from "./field.ts";
import { ancestry, Graph, type Scalar, Traced } from "./graph.ts";
import { lift, type NumberSystem } from "./number_system.ts";

/** What the body of a loop can do in one turn. Reads see the fields as they were before the turn. */
export interface LoopTurn {
  /** The components at one point. Those that the body does not use are never loaded. */
  read(field: Field, at?: PointSelection): Scalar[];
  /** Sets the components at one point. */
  write(field: Field, values: readonly Scalar[], at?: PointSelection): void;
  /** Adds to the components at one point, which other turns may add to as well. */
  add(field: Field, values: readonly Scalar[], at?: PointSelection): void;
}

/** One real number in memory, for each turn. */
export interface Place {
  readonly access: Access;
  readonly plane: number;
  readonly component: number;
}

/** The components of one plane of one point, and what they receive. */
export interface Store {
  readonly access: Access;
  readonly plane: number;
  readonly values: readonly Scalar[];
}

/** A loop's body as straight-line real arithmetic. */
export interface Program {
  readonly accesses: readonly Access[];
  readonly loads: ReadonlyMap<Traced, Place>;
  readonly stores: readonly Store[];
}

/** Runs `body` once on traced values, and rewrites what it did in the number system. */
export function traceLoop(
  system: NumberSystem,
  owns: (field: Field) => boolean,
  body: (turn: LoopTurn) => void,
): Program {
  const graph = new Graph();
  const loads = new Map<Traced, Place>();
  const reads: { access: Access; values: Traced[] }[] = [];
  const changes: { access: Access; values: readonly Scalar[] }[] = [];

  function accessOf(mode: Access["mode"], field: Field, at: PointSelection = {}): Access {
    if (!owns(field)) throw new RangeError("a loop can use only the fields of its own workspace");
    if (at.index && at.stride !== undefined) {
      throw new RangeError("a point is selected by an index or by a stride, but both were given");
    }
    return { mode, field, offset: at.offset ?? 0, stride: at.stride ?? 1, index: at.index };
  }

  function load(place: Place): Traced {
    const value = graph.input();
    loads.set(value, place);
    return value;
  }

  function read(field: Field, at?: PointSelection): Scalar[] {
    const access = accessOf("read", field, at);
    const earlier = reads.find((other) => samePoint(other.access, access));
    if (earlier) return [...earlier.values];
    const values = Array.from(
      { length: field.components },
      (_, component) => load({ access, plane: 0, component }),
    );
    reads.push({ access, values });
    return [...values];
  }

  function change(access: Access, values: readonly Scalar[]): void {
    const { components, varies } = access.field;
    if (values.length !== components) {
      throw new RangeError(`a field of ${components} components was given ${values.length} values`);
    }
    for (const value of values) {
      if (typeof value === "number" || (value instanceof Traced && value.graph === graph)) continue;
      throw new RangeError("a field can be given only numbers and values traced in the same loop");
    }
    if (!varies && haveDerivatives(values, loads)) {
      throw new RangeError("a data field would lose a value's derivatives; say so with frozen()");
    }
    changes.push({ access, values: [...values] });
  }

  body({
    read,
    write: (field, values, at) => change(accessOf("write", field, at), values),
    add: (field, values, at) => change(accessOf("add", field, at), values),
  });

  const inputs = [...loads].filter(([, { access }]) => access.field.varies).map(([value, place]) =>
    place.access.field.planes.map((_, plane) => plane === 0 ? value : load({ ...place, plane }))
  );
  const lifted = lift(system, changes.flatMap(({ values }) => values), inputs);
  let end = 0;
  const stores = changes.flatMap(({ access, values: { length } }) => {
    end += length;
    return access.field.planes.map((_, plane) => (
      { access, plane, values: lifted[plane].slice(end - length, end) }
    ));
  });
  return { accesses: [...reads, ...changes].map(({ access }) => access), loads, stores };
}

function samePoint(a: Access, b: Access): boolean {
  return a.field === b.field && a.offset === b.offset && a.stride === b.stride &&
    a.index === b.index;
}

function haveDerivatives(values: readonly Scalar[], loads: ReadonlyMap<Traced, Place>): boolean {
  const varying = new Set<Scalar>();
  for (const value of ancestry(values)) {
    const inherits = value.operation !== "frozen" && value.operands.some((a) => varying.has(a));
    if (inherits || loads.get(value)?.access.field.varies) varying.add(value);
  }
  return values.some((value) => varying.has(value));
}
