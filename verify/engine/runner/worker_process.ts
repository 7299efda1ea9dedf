// The main thread of a worker process. Cases run on a second thread, so that this one can watch
// memory and notice the death of the parent even while a case loops for ever.
import { killProcessTree } from "./process_tree.ts";
import { linesOf, type Reply } from "./protocol.ts";
import { writeAll } from "./write_all.ts";

const [token, limit] = Deno.args;
const memoryLimit = Number(limit);
const RETIRE_ABOVE_MEGABYTES = 1024;

const megabytesInUse = (): number => Deno.memoryUsage().rss / 2 ** 20;

function send(reply: string): void {
  writeAll(Deno.stdout, `\n${token}${reply}\n`);
}

function giveUp(error: string): void {
  send(JSON.stringify({ answer: { error }, spent: true } satisfies Reply));
}

const thread = new Worker(new URL("./case_thread.ts", import.meta.url), { type: "module" });
thread.onmessage = ({ data }: MessageEvent<string>): void => {
  const bloated = megabytesInUse() > Math.min(RETIRE_ABOVE_MEGABYTES, memoryLimit / 2);
  send(bloated ? JSON.stringify({ ...JSON.parse(data), spent: true }) : data);
};
thread.onerror = (event: ErrorEvent): void => {
  event.preventDefault();
  giveUp(event.message);
};
// V8 limits its heap, but typed arrays and WebAssembly memory lie outside it.
setInterval(() => {
  if (megabytesInUse() > memoryLimit) giveUp(`out of memory: more than ${memoryLimit} MB in use`);
}, 50);

for await (const request of linesOf(Deno.stdin.readable)) thread.postMessage(request);
killProcessTree({ pid: Deno.pid, marker: token });
Deno.exit(0);
