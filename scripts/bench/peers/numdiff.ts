import type { CommandWork, Inputs } from "../row.ts";

export default function ({ actual, expected, rtol }: Inputs): CommandWork {
  return {
    command: ["numdiff", "--relative-tolerance", String(rtol), String(actual), String(expected)],
    // It prints a line that begins with "@ Absolute" for each value that differs too much.
    answer: ({ code, stdout }) => [code, stdout.match(/^@ Absolute/gm)?.length ?? 0],
  };
}
