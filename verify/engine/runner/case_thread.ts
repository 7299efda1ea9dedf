// The thread that loads and runs cases, inside a worker process.
import process from "node:process";
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { type Case, isCaseId } from "../case.ts";
import { breakdownOf, measure } from "../outcome.ts";
import type { Answer, Reply, Request } from "./protocol.ts";

const thread = self as unknown as Worker;
const loaded = new Map<string, Map<string, Case>>();
const imported = new Set<string>();
let importCalls = 0;
// Deno's time for an import grows with the modules already loaded, so a fresh process is faster.
const RETIRE_AFTER_IMPORTS = 300;

// Leaving would end this thread in silence, and the case would wait out its time limit.
const refuseToExit = (code?: unknown): never => {
  throw new Error(`the case tried to end its process, with status ${code ?? 0}`);
};
Object.defineProperty(Deno, "exit", { value: refuseToExit });
process.exit = refuseToExit;

async function preload(sources: readonly string[]): Promise<void> {
  const fresh = sources.filter((source) => source.endsWith(".case.ts") && !imported.has(source));
  if (fresh.length === 0) return;
  importCalls++;
  const text = fresh.map((source) => `import ${JSON.stringify(pathToFileURL(source).href)};`);
  await import(`data:text/javascript,${encodeURIComponent(text.join(""))}`);
  for (const source of fresh) imported.add(source);
}

async function declaredIn(source: string): Promise<Case[]> {
  if (!source.endsWith(".case.ts")) {
    const { loadStudies } = await import("../../external/studies.ts");
    return loadStudies(source);
  }
  if (!imported.has(source)) importCalls++;
  imported.add(source);
  const cases = [(await import(pathToFileURL(source).href)).default].flat();
  if (cases.length === 0 || !cases.every((c) => isCaseId(c?.id) && c.tiers && c.run)) {
    throw new TypeError("the default export must be a case from defineCase, or an array of them");
  }
  return cases;
}

async function answer(request: Request): Promise<Answer<Request>> {
  if ("preload" in request) return await preload(request.preload).then(() => ({ cases: [] }));
  if (!("id" in request)) return { cases: await declaredIn(request.source) };
  if (!loaded.has(request.source)) {
    const cases = await declaredIn(request.source);
    loaded.set(request.source, new Map(cases.map((theCase) => [theCase.id, theCase])));
  }
  const theCase = loaded.get(request.source)!.get(request.id);
  if (!theCase) throw new Error("the case's file changed during the run");
  return await measure(theCase, request.params);
}

thread.onmessage = async ({ data }: MessageEvent<string>): Promise<void> => {
  const started = performance.now();
  const reply: Reply = {
    answer: await answer(JSON.parse(data)).catch(breakdownOf),
    seconds: (performance.now() - started) / 1000,
    spent: importCalls >= RETIRE_AFTER_IMPORTS,
  };
  // A promise that the case left rejected surfaces now, while it is still this case's error.
  await setImmediate();
  thread.postMessage(JSON.stringify(reply));
};
