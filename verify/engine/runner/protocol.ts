// The pool talks to each worker process in lines of JSON: requests on its standard input, replies
// on its standard output. A reply starts with a token, so that a case may print what it likes.
import type { CaseInfo } from "../case.ts";
import type { Breakdown, Measured } from "../outcome.ts";
import type { Params } from "../results.ts";

export interface DescribeRequest {
  readonly source: string;
}

export interface RunRequest extends DescribeRequest {
  readonly id: string;
  readonly params: Params;
}

/** Loads case files in one import, which is much faster than in many. Its answer means nothing. */
export interface PreloadRequest {
  readonly preload: readonly string[];
}

export type Request = DescribeRequest | RunRequest | PreloadRequest;

export interface Described {
  readonly cases: readonly CaseInfo[];
}

export type Answer<R extends Request> = Breakdown | (R extends RunRequest ? Measured : Described);

export interface Reply {
  readonly answer: Answer<Request>;
  readonly seconds?: number;
  /** The process is broken or has grown large, and must not be used again. */
  readonly spent?: boolean;
}

export async function* linesOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let pending = "";
  for await (const chunk of stream) {
    const pieces = decoder.decode(chunk, { stream: true }).split("\n");
    pieces[0] = pending + pieces[0];
    pending = pieces.pop()!;
    yield* pieces;
  }
  if (pending !== "") yield pending;
}
