// The table of errors and orders of a refinement study.
import { numberText } from "../../verify/engine/number_text.ts";
import type { Reading, Study } from "../../verify/engine/results.ts";
import { explainStudy } from "../../verify/engine/study.ts";
import { type Markup, markup } from "./markup.ts";
import { numberTable } from "./parts.ts";
import { SYMBOLS } from "./study_plots.ts";

/** Fixed digits, so that a column of orders lines up. */
export function orderText(order: Reading): string {
  return typeof order === "number" ? order.toFixed(2) : order;
}

function errorText(error: Reading): string {
  return typeof error === "number" && error !== 0 ? error.toExponential(3) : String(error);
}

export function studyTable(study: Study, base?: Study): Markup {
  const noun = study.variable === "p" ? "rate" : "order";
  const cellsAt = ({ levels, errors, orders }: Study, level: Reading): string[] => {
    const i = levels.indexOf(level);
    return [i < 0 ? "–" : errorText(errors[i]), i < 1 ? "–" : orderText(orders[i - 1])];
  };
  const baseHeadings = base ? ["base error", `base ${noun}`] : [];
  const rows = study.levels.map((level) => [
    numberText(level, 4),
    ...cellsAt(study, level),
    ...(base ? cellsAt(base, level) : []),
  ]);
  return numberTable([SYMBOLS[study.variable], "error", noun, ...baseHeadings], rows);
}

/** The diagnosis of a study that does not converge, unless the check's message has given it. */
export function diagnosisNote(study: Study, message = ""): Markup | false {
  if (study.diagnosis === "converging") return false;
  const diagnosis = explainStudy(study);
  return !message.includes(diagnosis) && markup`<p class="message">${diagnosis}</p>`;
}
