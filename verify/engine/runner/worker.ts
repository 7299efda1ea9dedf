import { fileURLToPath } from "node:url";
import { denoFlagsOf, type Project } from "../project.ts";
import { logTail } from "./log_tail.ts";
import { killProcessTree, newMarker } from "./process_tree.ts";
import { linesOf, type Reply, type Request } from "./protocol.ts";
import { afterTimeLimit } from "./time_limit.ts";

const ENTRY = fileURLToPath(new URL("./worker_process.ts", import.meta.url));
// Built-in cases only compute. A user's may drive a solver. Neither gets the network.
const BUILT_IN_PERMISSIONS = ["--allow-read", "--allow-env"];
const USER_PERMISSIONS = ["read", "write", "env", "run", "ffi", "sys"].map((p) => `--allow-${p}`);

/** One worker process, as the pool sees it. It answers one request at a time. */
export class WorkerProcess {
  readonly #marker = newMarker();
  readonly #child: Deno.ChildProcess;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #ended: Promise<void>;
  #settle?: (reply: Reply) => void;
  #log = "";
  #usable = true;

  constructor(project: Project, memoryLimit: number) {
    const permissions = project.builtIn ? BUILT_IN_PERMISSIONS : USER_PERMISSIONS;
    const flags = [...denoFlagsOf(project), "--no-prompt", ...permissions];
    this.#child = new Deno.Command(Deno.execPath(), {
      args: ["run", ...flags, ENTRY, this.#marker, String(memoryLimit)],
      cwd: project.root,
      env: { [this.#marker]: "1" },
      // Ctrl-C then reaches only the parent, which decides what becomes of the case.
      detached: true,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    this.#child.ref();
    this.#input = this.#child.stdin.getWriter();
    this.#ended = this.#watch();
  }

  get usable(): boolean {
    return this.#usable;
  }

  /** Never rejects: a crash or a time-out is the answer. */
  async ask(request: Request, timeLimit: number): Promise<Reply> {
    const { promise, resolve } = Promise.withResolvers<Reply>();
    this.#settle = resolve;
    this.#log = "";
    const timer = afterTimeLimit(
      timeLimit,
      () => this.#giveUp(`stopped at its time limit of ${timeLimit} s`),
    );
    // A broken pipe means that the process died, which #watch reports.
    this.#input.write(new TextEncoder().encode(`${JSON.stringify(request)}\n`)).catch(() => {});
    const reply = await promise;
    clearTimeout(timer);
    if (reply.spent) await this.stop();
    if (!("error" in reply.answer)) return reply;
    const log = [logTail(this.#log), reply.answer.log].filter(Boolean).join("\n");
    return { ...reply, answer: { error: reply.answer.error, log } };
  }

  async stop(): Promise<void> {
    if (this.#usable) {
      this.#usable = false;
      killProcessTree({ pid: this.#child.pid, marker: this.#marker });
    }
    await this.#ended;
    await this.#input.close().catch(() => {});
  }

  #giveUp(error: string): void {
    this.#settle?.({ answer: { error }, spent: true });
  }

  async #read(stream: ReadableStream<Uint8Array>): Promise<void> {
    for await (const line of linesOf(stream)) {
      if (!line.startsWith(this.#marker)) {
        if (line !== "") this.#log = `${this.#log}${line}\n`.slice(-8000);
        continue;
      }
      try {
        const reply: Reply = JSON.parse(line.slice(this.#marker.length));
        this.#settle?.(reply);
      } catch {
        this.#giveUp("the worker's reply was cut short or mixed with other output");
      }
    }
  }

  async #watch(): Promise<void> {
    const reading = Promise.all([this.#read(this.#child.stdout), this.#read(this.#child.stderr)]);
    const { code, signal } = await this.#child.status;
    // What it started may hold its pipes open.
    if (this.#usable) killProcessTree({ pid: this.#child.pid, marker: this.#marker });
    this.#usable = false;
    await reading;
    const how = signal ? `was killed by ${signal}` : `ended with status ${code}`;
    const exhausted = /out of memory|invalid size error/i.test(this.#log);
    this.#giveUp(exhausted ? "out of memory" : `the case's process ${how}`);
  }
}
