import { requireInteger, requireLength } from "../errors.ts";
import { accumulate, type SparsePattern } from "../sparse/sparse_matrix.ts";

/** How blocks of unknowns, such as cells or elements, depend on each other. */
export interface BlockCoupling {
  /** For each block, the others that its equations use. Its use of itself is understood. */
  readonly neighbours: readonly Iterable<number>[];
  /** The unknowns in every block, or in each. Blocks are numbered one after another. */
  readonly blockSize: number | ArrayLike<number>;
  /** How many links a dependence crosses: 1 by default, 2 for neighbours of neighbours. */
  readonly reach?: number;
}

/** The pattern of a Jacobian in which coupled blocks are dense. */
export function blockPattern({ neighbours, blockSize, reach = 1 }: BlockCoupling): SparsePattern {
  requireInteger("the reach", reach, 0);
  const links = neighbours.map((others) => [...others]);
  const sizes = typeof blockSize === "number" ? links.map(() => blockSize) : Array.from(blockSize);
  requireLength("the list of block sizes", sizes, links.length);
  for (const size of sizes) requireInteger("a block's size", size, 0);
  links.forEach((others, block) => {
    const stray = others.findIndex((other) => links[other] === undefined);
    if (stray < 0) return;
    throw new RangeError(
      `block ${block} has the neighbour ${others[stray]}, outside 0 to ${links.length - 1}`,
    );
  });

  const firstUnknown = Int32Array.from([0].concat(sizes));
  accumulate(firstUnknown);
  const columnsOf = links.map((_, block) =>
    blocksWithin(links, block, reach).flatMap((other) =>
      Array.from({ length: sizes[other] }, (_, i) => firstUnknown[other] + i)
    )
  );
  const rows = columnsOf.flatMap((columns, block) => Array<number[]>(sizes[block]).fill(columns));
  const rowStart = Int32Array.from([0].concat(rows.map((columns) => columns.length)));
  accumulate(rowStart);
  const columnIndex = new Int32Array(rows.reduce((sum, columns) => sum + columns.length, 0));
  rows.forEach((columns, row) => columnIndex.set(columns, rowStart[row]));
  return { rows: rows.length, columns: rows.length, rowStart, columnIndex };
}

function blocksWithin(links: readonly number[][], block: number, reach: number): number[] {
  const found = new Set([block]);
  for (let crossed = 0; crossed < reach; crossed++) {
    for (const known of [...found]) for (const other of links[known]) found.add(other);
  }
  return [...found].sort((a, b) => a - b);
}
