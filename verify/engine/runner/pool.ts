import type { Project } from "../project.ts";
import type { Answer, Request } from "./protocol.ts";
import { WorkerProcess } from "./worker.ts";

export interface PoolOptions {
  /** How many cases run at once; by default, one for each core. */
  readonly jobs?: number;
  /** Megabytes that one case may use. */
  readonly memoryLimit?: number;
  /** Stops the running cases and starts no others. */
  readonly signal?: AbortSignal;
}

export interface Task<R extends Request> {
  readonly request: R;
  readonly timeLimit: number;
  started?(): void;
  finished(answer: Answer<R>, seconds: number): void;
}

export const DEFAULT_MEMORY_LIMIT = 8192;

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
  async run<R extends Request>(tasks: readonly Task<R>[]): Promise<void> {
    const { signal, memoryLimit = DEFAULT_MEMORY_LIMIT } = this.#options;
    let next = 0;
    await Promise.all(this.#workers.map(async (_, slot) => {
      while (next < tasks.length && !signal?.aborted) {
        const task = tasks[next++];
        if (!this.#workers[slot]?.usable) {
          this.#workers[slot] = new WorkerProcess(this.#project, memoryLimit);
        }
        task.started?.();
        const started = performance.now();
        const { answer, seconds } = await this.#workers[slot]!.ask(task.request, task.timeLimit);
        if (signal?.aborted) return;
        task.finished(answer as Answer<R>, seconds ?? (performance.now() - started) / 1000);
      }
    }));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker?.stop()));
  }
}
