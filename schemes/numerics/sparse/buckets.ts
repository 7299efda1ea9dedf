/** No variable, step or front. */
export const NONE = -1;

/** Variables in doubly linked lists, one for each score from 0 to twice their number. */
export class Buckets {
  readonly #head: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  readonly #score: Int32Array;
  #lowest = 0;

  constructor(size: number) {
    this.#head = new Int32Array(2 * size + 1).fill(NONE);
    this.#next = new Int32Array(size);
    this.#previous = new Int32Array(size);
    this.#score = new Int32Array(size);
  }

  insert(i: number, score: number): void {
    const next = this.#next[i] = this.#head[score];
    if (next !== NONE) this.#previous[next] = i;
    this.#previous[i] = NONE;
    this.#head[score] = i;
    this.#score[i] = score;
    if (score < this.#lowest) this.#lowest = score;
  }

  remove(i: number): void {
    const next = this.#next[i];
    const previous = this.#previous[i];
    if (next !== NONE) this.#previous[next] = previous;
    if (previous !== NONE) this.#next[previous] = next;
    else this.#head[this.#score[i]] = next;
  }

  takeLowest(): number {
    while (this.#head[this.#lowest] === NONE) this.#lowest++;
    const i = this.#head[this.#lowest];
    this.remove(i);
    return i;
  }
}
