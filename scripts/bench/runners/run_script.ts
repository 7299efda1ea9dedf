// Times our side of a row, or a JavaScript peer, in a process of its own.
// Arguments: FOLDER REPETITIONS LEAST_SECONDS MODULE_URL, then ROW SIZE for our side.
import process from "node:process";
import { readInputs, type Timing, writeInputs, writeMeasurement } from "../exchange.ts";
import type { Answer, CommandWork, FunctionWork, Row, Work } from "../row.ts";

const [folder, repetitions, leastSeconds, moduleUrl, rowName, size] = Deno.args;

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function timeFunction(work: FunctionWork<unknown>): [Timing, Answer] {
  let seconds = Infinity;
  let result: unknown;
  for (let repetition = 0; repetition < Number(repetitions); repetition++) {
    const start = cpuSeconds();
    let runs = 0;
    let elapsed: number;
    do {
      result = undefined; // The last result must not count toward the peak memory of this run.
      result = work.run();
      runs++;
      elapsed = cpuSeconds() - start;
    } while (elapsed < Number(leastSeconds));
    seconds = Math.min(seconds, elapsed / runs);
  }
  if (result instanceof Promise) throw new TypeError("run must not be asynchronous");
  const timing = { seconds, peakBytes: 1024 * process.resourceUsage().maxRSS };
  return [timing, work.answer ? work.answer(result) : result as Answer];
}

function timeCommand(work: CommandWork): [Timing, Answer] {
  // Deno cannot ask for a child's CPU time, but the last line of the shell's `times` has it.
  const args = ["-c", '"$@"; code=$?; echo >&2; times >&2; exit $code', "sh", ...work.command];
  const decoder = new TextDecoder();
  let seconds = Infinity;
  let finished = { code: NaN, stdout: "" };
  for (let repetition = 0; repetition < Number(repetitions); repetition++) {
    const { code, stdout, stderr } = new Deno.Command("sh", { args, stdin: "null" }).outputSync();
    const line = decoder.decode(stderr).trim().split("\n").at(-1) ?? "";
    const [user, system] = [...line.matchAll(/(\d+)m([\d.]+)s/g)]
      .map(([, minutes, rest]) => 60 * Number(minutes) + Number(rest));
    seconds = Math.min(seconds, user + system);
    finished = { code, stdout: decoder.decode(stdout) };
  }
  return [{ seconds }, work.answer(finished)];
}

async function prepared(): Promise<Work> {
  const exported = (await import(moduleUrl)).default;
  if (rowName === undefined) return exported(readInputs(folder));
  const row: Row = [exported].flat().find(({ name }) => name === rowName);
  const work = row.prepare(Number(size), folder);
  writeInputs(folder, work.inputs ?? {});
  return work;
}

const work = await prepared();
writeMeasurement(folder, ...("command" in work ? timeCommand(work) : timeFunction(work)));
