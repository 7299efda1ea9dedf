import { join } from "node:path";
import type { Comparison } from "../../../verify/compare/comparison.ts";
import { writeAtomically } from "../../../verify/engine/files.ts";
import { flowproofCommand } from "../../verify_flags.ts";
import { defineRow } from "../row.ts";

const COLUMNS = 5;
const RTOL = 1e-6;

/** Smooth values printed in full, each multiplied by `factor(row, column)`. */
function writeTable(
  path: string,
  rows: number,
  factor: (row: number, column: number) => number,
): void {
  const lines = Array.from(
    { length: rows },
    (_, row) =>
      Array.from(
        { length: COLUMNS },
        (_, c) =>
          ((2 + Math.sin(row * (c + 1) * 1e-3)) * 10 ** (c - 2) * factor(row, c)).toExponential(16),
      )
        .join(" "),
  );
  writeAtomically(path, `${lines.join("\n")}\n`);
}

function failures({ code, stdout }: { code: number; stdout: string }): number[] {
  const { fields }: Comparison = JSON.parse(stdout);
  return [code, fields.reduce((sum, { failed }) => sum + failed, 0)];
}

export default defineRow({
  name: "compare/tables",
  work: "two tables of five columns at 17 digits, every value slightly off and seven too far",
  size: 1_000_000,
  peers: [{ name: "numdiff", file: "numdiff.ts", target: 5, needs: "numdiff" }],
  tolerance: 0,
  prepare(rows, folder) {
    const [actual, expected] = [join(folder, "actual.txt"), join(folder, "expected.txt")];
    const stride = Math.ceil(rows / 7);
    writeTable(expected, rows, () => 1);
    writeTable(
      actual,
      rows,
      (row, c) => row % stride === 0 && c === 2 ? 1 + 10 * RTOL : 1 + RTOL / 100,
    );
    return {
      inputs: { actual, expected, rtol: RTOL },
      command: [
        ...flowproofCommand(),
        "compare",
        actual,
        expected,
        "--rtol",
        String(RTOL),
        "--json",
      ],
      answer: failures,
    };
  },
});
