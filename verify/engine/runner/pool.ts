import type { Project } from "../project.ts";
import type { Answer, DescribeRequest } from "./protocol.ts";
import { WorkerProcess } from "./worker.ts";

export interface PoolOptions {
  /** How many cases run at once; by default, one for each core. */
  readonly jobs?: number;
  /** Megabytes that one case may use. */
  readonly memoryLimit?: number;
  /** Stops the running cases and starts no others. */
  readonly signal?: AbortSignal;
}

export interface Task<R extends DescribeRequest> {
  readonly request: R;
  readonly timeLimit: number;
  started?(): void;
  finished(answer: Answer<R>, seconds: number): void;
}

export const DEFAULT_MEMORY_LIMIT = 8192;

/** With this many tasks waiting, a worker whose last task was trivial takes a batch of them. */
const LONG_QUEUE = 200;
const BATCH = 50;
const TRIVIAL_SECONDS = 0.05;
const PRELOAD_TIME_LIMIT = 20;

/** Worker processes, started when first needed and replaced when they die. */
export class Pool implements AsyncDisposable {
  readonly #project: Project;
  readonly #options: PoolOptions;
  readonly #workers: (WorkerProcess | undefined)[];

  constructor(project: Project, options: PoolOptions = {}) {
    this.#project = project;
    this.#options = options;
    this.#workers = Array.from({ length: options.jobs ?? navigator.hardwareConcurrency });
    options.signal?.addEventListener("abort", () => this[Symbol.asyncDispose](), { once: true });
  }

  /** Runs the tasks in order. One that is interrupted never finishes. */
  async run<R extends DescribeRequest>(tasks: readonly Task<R>[]): Promise<void> {
    const { signal } = this.#options;
    const queue = [...tasks];
    await Promise.all(this.#workers.map(async (_, slot) => {
      let trivial = false;
      while (queue.length > 0 && !signal?.aborted) {
        const batch: Task<R>[] = queue.splice(0, trivial && queue.length > LONG_QUEUE ? BATCH : 1);
        // If this breaks down, each file is still loaded alone, and only the culprit is blamed.
        const preload = batch.map(({ request }) => request.source);
        if (batch.length > 1) await this.#workerAt(slot).ask({ preload }, PRELOAD_TIME_LIMIT);
        do trivial = await this.#perform(batch.shift()!, slot) < TRIVIAL_SECONDS; while (
          trivial && batch.length > 0
        );
        queue.unshift(...batch);
      }
    }));
  }

  #workerAt(slot: number): WorkerProcess {
    const { memoryLimit = DEFAULT_MEMORY_LIMIT } = this.#options;
    const worker = this.#workers[slot];
    return worker?.usable
      ? worker
      : this.#workers[slot] = new WorkerProcess(this.#project, memoryLimit);
  }

  /** Gives the seconds that the task took, or infinity when it was interrupted. */
  async #perform<R extends DescribeRequest>(task: Task<R>, slot: number): Promise<number> {
    const { signal } = this.#options;
    if (signal?.aborted) return Infinity;
    task.started?.();
    const started = performance.now();
    const reply = await this.#workerAt(slot).ask(task.request, task.timeLimit);
    if (signal?.aborted) return Infinity;
    const { answer, seconds = (performance.now() - started) / 1000 } = reply;
    task.finished(answer as Answer<R>, seconds);
    return seconds;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker?.stop()));
  }
}
