import { InputError } from "../engine/input_error.ts";
import { suggestion } from "../engine/suggest.ts";
import { listNames } from "../formats/select.ts";
import { quoted } from "../formats/text.ts";
import type { CompareOptions, FieldRule } from "./comparison.ts";

export const DEFAULT_RTOL = 1e-9;
export const TERMS = ["rtol", "atol", "scaled", "digits"] as const;

/** Everything that applies to one field. */
export type Settings = Omit<FieldRule, "field">;

/** Whether text fits a pattern in which `*` stands for any text, in time linear in their product. */
export function fitsPattern(text: string, pattern: string): boolean {
  const [first, ...parts] = pattern.split("*");
  const last = parts.pop();
  if (last === undefined) return text === pattern;
  let at = text.startsWith(first) ? first.length : -1;
  for (const part of parts) {
    if (at < 0 || (at = text.indexOf(part, at)) < 0) return false;
    at += part.length;
  }
  return at >= 0 && text.endsWith(last) && text.length - last.length >= at;
}

/** Finds the settings for each field, and remembers which rules were used. */
export class Rules {
  readonly #unused: Set<FieldRule>;
  readonly #seen = new Set<string>();

  constructor(readonly options: CompareOptions) {
    this.#unused = new Set(options.fields);
    for (const rule of [options, ...this.#unused]) {
      for (const term of TERMS) {
        const size = rule[term];
        if (size === undefined || (Number.isFinite(size) && size >= 0)) continue;
        throw new InputError(`${term} must be a finite number, 0 or more, but is ${size}`);
      }
    }
  }

  /** `names` are the ways to call the field, shortest first. */
  for(names: readonly string[], file?: string): Settings {
    this.#seen.add(names[0]);
    const all = file === undefined ? names : [...names, ...names.map((name) => `${file}:${name}`)];
    const settings: Settings = Object.fromEntries(TERMS.map((term) => [term, this.options[term]]));
    for (const rule of this.options.fields ?? []) {
      if (!all.some((name) => fitsPattern(name, rule.field))) continue;
      this.#unused.delete(rule);
      Object.assign(
        settings,
        Object.fromEntries(Object.entries(rule).filter(([, value]) => value !== undefined)),
      );
    }
    return settings;
  }

  /** A mistyped name would leave its field under a looser tolerance than was meant. */
  requireAllUsed(): void {
    for (const { field } of this.#unused) {
      const names = listNames([...this.#seen].map((name) => ({ name })));
      throw new InputError(
        `no field matches ${quoted(field)}; there are ${names}${suggestion(field, this.#seen)}`,
      );
    }
  }
}
