import type { Progress } from "../verify/engine/execute.ts";
import { type CaseResult, hasFailed } from "../verify/engine/results.ts";
import { writeAll } from "../verify/engine/runner/write_all.ts";
import { caseLine } from "./console.ts";

const CLEAR_LINE = "\r\x1b[K";

function write(text: string): void {
  writeAll(Deno.stderr, text);
}

/** A line on stderr for each finished case and, on a terminal, a live one for those running. */
export class ConsoleProgress implements Progress, Disposable {
  readonly #total: number;
  readonly #running = new Map<string, number>();
  readonly #live = Deno.stderr.isTerminal() && !Deno.env.get("CI") &&
    Deno.env.get("TERM") !== "dumb";
  readonly #timer = this.#live ? setInterval(() => write(this.#status()), 200) : undefined;
  #done = 0;
  #failed = 0;

  constructor(total: number) {
    this.#total = total;
  }

  started(id: string): void {
    this.#running.set(id, performance.now());
  }

  finished(result: CaseResult): void {
    this.#running.delete(result.id);
    this.#done++;
    if (hasFailed(result)) this.#failed++;
    this.note(caseLine(result, this.#live && !Deno.noColor));
  }

  note(line: string): void {
    write(this.#live ? `${CLEAR_LINE}${line}\n${this.#status()}` : `${line}\n`);
  }

  #status(): string {
    const running = [...this.#running]
      .map(([id, since]) => `${id} ${Math.floor((performance.now() - since) / 1000)} s`);
    const failed = this.#failed > 0 ? `, ${this.#failed} failed` : "";
    const text = `[${this.#done}/${this.#total}${failed}] ${running.join(", ")}`;
    // A line that wraps could not be redrawn in place.
    return CLEAR_LINE + text.slice(0, (Deno.consoleSize().columns || 80) - 1);
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
    if (this.#live) write(CLEAR_LINE);
  }
}
