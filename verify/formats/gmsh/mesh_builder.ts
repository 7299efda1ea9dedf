import { type CellKind, GMSH_CELLS } from "../cell_types.ts";
import type { Cursor } from "../cursor.ts";
import type { CellType, FileMesh } from "../dataset.ts";

interface Group {
  name: string;
  readonly tag: number;
  readonly dimension: number;
  readonly cells: number[];
}

/** Turns Gmsh's tags, which may be sparse and in any order, into indices from 0. */
export class MeshBuilder {
  readonly pointOfTag = new Map<number, number>();
  readonly cellOfTag = new Map<number, number>();
  readonly #points: number[] = [];
  readonly #types: CellType[] = [];
  readonly #offsets = [0];
  readonly #nodes: number[] = [];
  readonly #groups = new Map<string, Group>();

  constructor(private readonly cursor: Cursor) {}

  get cells(): number {
    return this.#types.length;
  }

  group(dimension: number, tag: number): Group {
    const key = `${dimension} ${tag}`;
    if (!this.#groups.has(key)) {
      this.#groups.set(key, { name: String(tag), tag, dimension, cells: [] });
    }
    return this.#groups.get(key)!;
  }

  kind(code: number): Required<CellKind> {
    const kind = GMSH_CELLS.get(code);
    if (kind === undefined) throw this.cursor.error(`element type ${code} is not supported`);
    return kind as Required<CellKind>;
  }

  /** Reads a node's coordinates. */
  readPoint(tag: number): void {
    if (this.pointOfTag.has(tag)) throw this.cursor.error(`node ${tag} appears twice`);
    this.pointOfTag.set(tag, this.pointOfTag.size);
    for (let axis = 0; axis < 3; axis++) {
      this.#points.push(this.cursor.number("f8", "a node's coordinate"));
    }
  }

  /** Reads an element's node tags. */
  readCell(tag: number, { type, nodes }: Required<CellKind>, readTag: () => number): void {
    for (let k = 0; k < nodes; k++) {
      const node = readTag();
      const point = this.pointOfTag.get(node);
      if (point === undefined) {
        throw this.cursor.error(`element ${tag} uses node ${node}, which is not in $Nodes`);
      }
      this.#nodes.push(point);
    }
    this.cellOfTag.set(tag, this.cells);
    this.#types.push(type);
    this.#offsets.push(this.#nodes.length);
  }

  /** Version 2 repeats an element for each group that it is in. Keeps the first copy. */
  mergeRepeat(tag: number): void {
    const last = this.cells - 1;
    if (last < 1 || this.#types[last] !== this.#types[last - 1]) return;
    const start = this.#offsets[last], size = this.#nodes.length - start;
    for (let at = start; at < start + size; at++) {
      if (this.#nodes[at] !== this.#nodes[at - size]) return;
    }
    this.#nodes.length = start;
    this.#offsets.pop();
    this.#types.pop();
    this.cellOfTag.set(tag, last - 1);
  }

  finish(): FileMesh {
    return {
      points: Float64Array.from(this.#points),
      cellTypes: this.#types,
      offsets: Int32Array.from(this.#offsets),
      connectivity: Int32Array.from(this.#nodes),
      convention: "gmsh",
      groups: [...this.#groups.values()].map((group) => ({
        ...group,
        cells: Int32Array.from(group.cells),
      })),
    };
  }
}
