// The files through which the harness, our side and a peer talk, all in one temporary folder:
// `inputs.json`, a raw NAME.f64 or NAME.i32 for each input that is not text, `answer.f64` and
// `timing.json`. Raw files are in the machine's byte order.
import { join } from "node:path";
import { writeAtomically } from "../../verify/engine/files.ts";
import type { Answer, Inputs } from "./row.ts";

export interface Timing {
  /** The CPU time of one run, in the best repetition. */
  readonly seconds: number;
  /** The peak resident memory of the whole process; not known for a command. */
  readonly peakBytes?: number;
  /** Versions and kernels, for the record. */
  readonly note?: string;
}

export interface Measurement extends Timing {
  readonly answer: Float64Array;
}

type Manifest = Record<string, number | string | { readonly file: string }>;

function writeRaw(path: string, values: Float64Array | Int32Array): void {
  writeAtomically(path, new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
}

function readRaw(path: string): ArrayBuffer {
  return Deno.readFileSync(path).slice().buffer;
}

export function writeInputs(folder: string, inputs: Inputs): void {
  const manifest: Manifest = {};
  for (const [name, value] of Object.entries(inputs)) {
    const file = `${name}.${value instanceof Int32Array ? "i32" : "f64"}`;
    manifest[name] = typeof value === "object" ? { file } : value;
    if (typeof value === "string") continue;
    writeRaw(join(folder, file), typeof value === "number" ? Float64Array.of(value) : value);
  }
  writeAtomically(join(folder, "inputs.json"), JSON.stringify(manifest));
}

export function readInputs(folder: string): Inputs {
  const manifest: Manifest = JSON.parse(Deno.readTextFileSync(join(folder, "inputs.json")));
  return Object.fromEntries(
    Object.entries(manifest).map(([name, value]) => {
      if (typeof value !== "object") return [name, value];
      const raw = readRaw(join(folder, value.file));
      return [name, value.file.endsWith(".i32") ? new Int32Array(raw) : new Float64Array(raw)];
    }),
  );
}

function flattened(answer: Answer): Float64Array {
  if (typeof answer === "number") return Float64Array.of(answer);
  return "re" in answer
    ? Float64Array.from([...answer.re, ...answer.im])
    : Float64Array.from(answer);
}

export function writeMeasurement(folder: string, timing: Timing, answer: Answer): void {
  writeRaw(join(folder, "answer.f64"), flattened(answer));
  writeAtomically(join(folder, "timing.json"), JSON.stringify(timing));
}

/** Reads a measurement and removes it, so that it cannot be taken for the next side's. */
export function takeMeasurement(folder: string): Measurement {
  const [timingFile, answerFile] = [join(folder, "timing.json"), join(folder, "answer.f64")];
  const timing: Timing = JSON.parse(Deno.readTextFileSync(timingFile));
  const answer = new Float64Array(readRaw(answerFile));
  Deno.removeSync(timingFile);
  Deno.removeSync(answerFile);
  return { ...timing, answer };
}
