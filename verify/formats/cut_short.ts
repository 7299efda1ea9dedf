import type { Source } from "./source.ts";
import { quoted } from "./text.ts";

/** How many of the numbers before the last one show what it should look like. */
export const PRECEDENTS = 8;

interface Form {
  readonly decimals: number;
  readonly exponentDigits: number;
  /** Without its exponent. */
  readonly size: number;
}

function formOf(text: string): Form | undefined {
  const match = /^[-+]?(?=[.,]?\d)(\d*)(?:[.,](\d*))?(?:(?:[edq][-+]?|[-+](?=\d{3}))(\d+))?$/i.exec(
    text,
  );
  if (!match) return undefined;
  const [, whole, fraction = "", exponent = ""] = match;
  return {
    decimals: fraction.length,
    exponentDigits: exponent.length,
    size: Number(`0${whole}.${fraction}`),
  };
}

function judge(last: string, earlier: readonly string[]): "whole" | "unsure" | "cut" {
  const forms = earlier.map(formOf).filter((form) => form !== undefined);
  const previous = forms.at(-1);
  const form = formOf(last);
  if (previous === undefined) return "unsure";
  if (form === undefined) {
    return /^([-+.,\d]|$)/.test(last) && !earlier.includes(last) ? "cut" : "unsure";
  }

  const alike = forms.every((f) =>
    f.decimals === form.decimals && f.exponentDigits === form.exponentDigits
  );
  if (alike && forms.length > 1 && form.decimals + form.exponentDigits > 0) return "whole";
  if (form.exponentDigits > 0) {
    return form.exponentDigits < previous.exponentDigits ? "cut" : "unsure";
  }

  // Without its exponent, 3.1e-05 is a number between 1 and 10.
  const bareMantissa = form.size >= 1 && form.size < 10;
  const lostExponent = forms.every((f) => f.exponentDigits > 0) ||
    (bareMantissa && (previous.exponentDigits > 0 || (previous.size > 0 && previous.size < 0.01)));
  return lostExponent || forms.every((f) => f.decimals > form.decimals) ? "cut" : "unsure";
}

export function cutShortError(source: Source, evidence: string, line: number): Error {
  return source.error(
    `the last line looks cut short, as by a killed run: it has no line end and ${evidence}. ` +
      "If it is whole, end the line or pass --last-line keep; to leave out a table's last row, --last-line drop",
    line,
  );
}

/** A number that runs to the very end of a file may have lost digits. Refuses or warns, by its form. */
export function checkLastNumber(
  source: Source,
  last: string,
  earlier: readonly string[],
  line: number,
): void {
  if (source.options.lastLine === "keep") return;
  const verdict = judge(last, earlier);
  if (verdict === "cut") {
    throw cutShortError(source, `ends in ${quoted(last)} after ${quoted(earlier.at(-1)!)}`, line);
  }
  if (verdict === "unsure") {
    source.warn(
      `the last line has no line end, so its last value, ${quoted(last)}, may be cut short`,
      line,
    );
  }
}
