import { join } from "node:path";
import { removeIfPresent } from "../../verify/engine/files.ts";
import { messageOf } from "../../verify/engine/input_error.ts";
import { numberText } from "../../verify/engine/number_text.ts";
import type { FoundRow } from "./discover.ts";
import type { Measurement } from "./exchange.ts";
import type { Launcher } from "./launch.ts";

/** One row against one peer. */
export interface Comparison {
  readonly name: string;
  readonly work: string;
  readonly size: number;
  readonly peer: string;
  /** `pass` says that the answers agree, whatever the speed. */
  readonly status: "pass" | "fail" | "error" | "skipped";
  /** The peer's time over ours; null unless the answers agree. */
  readonly speedup: number | null;
  readonly target?: number;
  readonly seconds?: number;
  readonly peakBytes?: number;
  readonly peerSeconds?: number;
  readonly peerPeakBytes?: number;
  readonly peerNote?: string;
  readonly difference?: number;
  /** Why the status is not `pass`. */
  readonly reason?: string;
}

type Verdict = Pick<Comparison, "status" | "speedup" | "difference" | "reason">;

function failed(reason: string): Verdict {
  return { status: "fail", speedup: null, reason };
}

/** Grants a speed-up only to two finite answers of one length that agree. */
export function verdict(ours: Measurement, peer: Measurement, tolerance: number): Verdict {
  const count = ours.answer.length;
  if (count === 0 || count !== peer.answer.length) {
    return failed(`our answer has ${count} numbers and the peer's has ${peer.answer.length}`);
  }
  let worst = 0;
  let largest = 0;
  for (let i = 0; i < count; i++) {
    const gap = Math.abs(ours.answer[i] - peer.answer[i]);
    if (!Number.isFinite(gap)) {
      return failed(`entry ${i} is ${ours.answer[i]} for us and ${peer.answer[i]} for the peer`);
    }
    worst = Math.max(worst, gap);
    largest = Math.max(largest, Math.abs(peer.answer[i]));
  }
  const difference = worst === 0 ? 0 : worst / largest;
  if (!(difference <= tolerance)) {
    const [found, allowed] = [numberText(difference, 2), numberText(tolerance)];
    return { ...failed(`the answers differ by ${found}, and ${allowed} is allowed`), difference };
  }
  if (!(ours.seconds > 0 && peer.seconds > 0)) return failed("the work is too short to time");
  return { status: "pass", speedup: peer.seconds / ours.seconds, difference };
}

/** Runs our side of a row and then each of its peers. Targets hold at the row's own size only. */
export function compareSides(found: FoundRow, size: number, launcher: Launcher): Comparison[] {
  const { name, work, peers, tolerance } = found.row;
  const folder = Deno.makeTempDirSync({ prefix: "flowproof-bench-" });
  let ours: Measurement | undefined;
  const comparisons = peers.map((peer): Comparison => {
    const target = size === found.row.size ? peer.target : undefined;
    const heading = { name, work, size, peer: peer.name, target, speedup: null };
    try {
      ours ??= launcher.ours(found.file, name, size, folder);
      const timed = { ...heading, seconds: ours.seconds, peakBytes: ours.peakBytes };
      const theirs = launcher.peer(peer, join(found.peersFolder, peer.file), folder);
      if ("missing" in theirs) {
        return { ...timed, status: "skipped", reason: `needs ${theirs.missing}` };
      }
      return {
        ...timed,
        peerSeconds: theirs.seconds,
        peerPeakBytes: theirs.peakBytes,
        peerNote: theirs.note,
        ...verdict(ours, theirs, tolerance),
      };
    } catch (error) {
      const side = ours ? "the peer" : "our side";
      return { ...heading, status: "error", reason: `${side}: ${messageOf(error)}` };
    }
  });
  removeIfPresent(folder);
  return comparisons;
}
