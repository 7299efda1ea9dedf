/** Turns Ctrl-C and a request to terminate into an abort signal, until disposed of. */
export class Interrupts implements Disposable {
  readonly #controller = new AbortController();
  readonly #names: Deno.Signal[] = Deno.build.os === "windows" ? ["SIGINT"] : ["SIGINT", "SIGTERM"];
  readonly #abort = (): void => this.#controller.abort();

  constructor() {
    for (const name of this.#names) Deno.addSignalListener(name, this.#abort);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  [Symbol.dispose](): void {
    for (const name of this.#names) Deno.removeSignalListener(name, this.#abort);
  }
}
