import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { forEachSparseEntry, requireSquareSparse, SparseBuilder } from "../sparse/sparse_matrix.ts";
import { blockPattern } from "./block_pattern.ts";
import { colourColumns } from "./colouring.ts";

const chain = (length: number) =>
  Array.from({ length }, (_, i) => [i - 1, i + 1].filter((j) => j >= 0 && j < length));

Deno.test("colourColumns never gives one colour to two columns of a row", async () => {
  const scattered = fc.array(fc.tuple(fc.nat(7), fc.nat(9)), { maxLength: 40 }).map((entries) => {
    const builder = new SparseBuilder(8, 10);
    for (const [row, column] of entries) builder.add(row, column, 1);
    return builder.build();
  });
  const six = { minLength: 6, maxLength: 6 };
  const blocks = fc.record({
    neighbours: fc.array(fc.array(fc.nat(5), { maxLength: 2 }), six),
    blockSize: fc.array(fc.nat(3), six),
    reach: fc.nat(2),
  }).map(blockPattern);
  const separates = fc.property(fc.oneof(scattered, blocks), (pattern) => {
    const { count, colours } = colourColumns(pattern);
    const seen = new Set();
    forEachSparseEntry(pattern, (row, column) => seen.add(`${row} ${colours[column]}`));
    assert.equal(seen.size, pattern.columnIndex.length);
    assert.equal(new Set(colours).size, count);
  });
  await fc.assert(separates, { seed: 5, numRuns: 300 });
});

Deno.test("colourColumns needs no more colours than a banded row has entries", () => {
  for (const [blockSize, reach] of [[1, 1], [4, 1], [3, 2]]) {
    const pattern = blockPattern({ neighbours: chain(30), blockSize, reach });
    assert.equal(colourColumns(pattern).count, blockSize * (2 * reach + 1));
  }
});

Deno.test("blockPattern lays out blocks of unequal sizes, and refuses an unknown neighbour", () => {
  const pattern = blockPattern({ neighbours: [[2], [], [1]], blockSize: [1, 2, 1] });
  requireSquareSparse(pattern);
  assert.deepEqual([...pattern.rowStart], [0, 2, 4, 6, 9]);
  assert.deepEqual([...pattern.columnIndex], [0, 3, 1, 2, 1, 2, 1, 2, 3]);
  assert.throws(() => blockPattern({ neighbours: [[-1]], blockSize: 1 }), /neighbour -1/);
});
