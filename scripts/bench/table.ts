import { numberText } from "../../verify/engine/number_text.ts";
import { alignedRows } from "../output.ts";
import type { Comparison } from "./compare_sides.ts";

function timeText(seconds: number | undefined): string {
  if (seconds === undefined) return "-";
  return seconds < 1 ? `${numberText(1000 * seconds, 3)} ms` : `${numberText(seconds, 3)} s`;
}

function memoryText(bytes: number | undefined): string {
  return bytes ? `${Math.round(bytes / 2 ** 20)} MiB` : "-";
}

function targetText({ target, speedup }: Comparison): string {
  if (target === undefined) return "-";
  return speedup === null ? `${target}` : `${target} ${speedup >= target ? "met" : "MISSED"}`;
}

/** The table of speed-ups, then what went wrong, then what the peers ran on. */
export function comparisonTable(comparisons: readonly Comparison[], withMemory: boolean): string {
  const memoryHeads = withMemory ? ["our peak", "peer's peak"] : [];
  const table = alignedRows([
    ["row", "size", "peer", "ours", "peer's", "speed-up", "target", "difference", ...memoryHeads],
    ...comparisons.map((row) => [
      row.name,
      String(row.size),
      row.peer,
      timeText(row.seconds),
      timeText(row.peerSeconds),
      row.speedup === null ? row.status.toUpperCase() : numberText(row.speedup, 3),
      targetText(row),
      row.difference === undefined ? "-" : numberText(row.difference, 2),
      ...(withMemory ? [memoryText(row.peakBytes), memoryText(row.peerPeakBytes)] : []),
    ]),
  ]);
  const reasons = comparisons.filter(({ reason }) => reason)
    .map(({ status, name, peer, reason }) => `${status}: ${name} against ${peer}: ${reason}`);
  const notes = new Set(comparisons.flatMap(({ peerNote }) => peerNote ?? []));
  return [table, "", ...reasons, ...notes].join("\n");
}
