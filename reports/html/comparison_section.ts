// What a change did, against the run of its base branch.
import type { BaseComparison, GateEdit, Movement } from "../../verify/engine/base_comparison.ts";
import { changeText, contrastText, numberText } from "../../verify/engine/number_text.ts";
import { type Content, type Markup, markup } from "./markup.ts";
import { caseLink, folded, table } from "./parts.ts";

/** A list shows this many rows and folds the rest. */
const FIRST_ROWS = 8;

/** The ways in which each case differs from the base, for its badges. */
export function changesByCase(comparison: BaseComparison): Map<string, string[]> {
  const ids = (rows: readonly { id: string }[]): string[] => rows.map(({ id }) => id);
  const lists = {
    "newly failing": comparison.newlyFailing,
    "fixed": comparison.fixed,
    "added": comparison.added,
    "gate edited": ids(comparison.edits),
    "error grew": ids(comparison.grew),
    "error shrank": ids(comparison.shrank),
    "order moved": ids(comparison.orders),
  };
  const changes = new Map<string, string[]>();
  for (const [change, list] of Object.entries(lists)) {
    for (const id of new Set(list)) changes.set(id, [...changes.get(id) ?? [], change]);
  }
  return changes;
}

function block(title: string, count: number, content: Content): Markup | false {
  return count > 0 && markup`<h3>${title} <span class="count">${count}</span></h3>${content}`;
}

function idList(title: string, ids: readonly string[], show: (id: string) => Markup): Content {
  const items = ids.map((id) => markup`<li>${show(id)}</li>`);
  return ids.length > 0 &&
    markup`<div>${block(title, ids.length, markup`<ul class="ids">${items}</ul>`)}</div>`;
}

function movementTable(
  title: string,
  movements: readonly Movement[],
  describe: (after: number, before: number) => string,
): Content {
  const headings = ["Case", "Check", "Base", "Now", "Change"];
  const rows = movements.map(({ id, check, quantity, before, after }) => {
    const [now, then] = contrastText(after, before);
    const finite = typeof before === "number" && typeof after === "number";
    const change = finite ? describe(after, before) : "–";
    return [caseLink(id), markup`${check} <small>${quantity}</small>`, then, now, change];
  });
  const rest = rows.slice(FIRST_ROWS);
  return block(title, rows.length, [
    table("changes", headings, rows.slice(0, FIRST_ROWS)),
    rest.length > 0 && folded(`${rest.length} more`, table("changes", headings, rest)),
  ]);
}

/** Never folded: an edit to the gate is how a regression gets past review. */
function editTable(edits: readonly GateEdit[]): Content {
  const rows = edits.map(({ id, check, what, before, after }) => [
    caseLink(id),
    check ?? "the whole case",
    before,
    after,
    what,
  ]);
  const content = [
    markup`<p>This change edits what the gate accepts. A pass says nothing about these edits:
      review each one.</p>`,
    table("changes", ["Case", "Check", "Base", "Now", "Edit"], rows),
  ];
  return edits.length > 0 &&
    markup`<div class="notice">${block("Edits to the gate", edits.length, content)}</div>`;
}

function shiftText(after: number, before: number): string {
  return (after >= before ? "+" : "") + numberText(after - before, 2);
}

export function comparisonSection(comparison: BaseComparison): Markup {
  const lists = [
    idList("Newly failing", comparison.newlyFailing, caseLink),
    idList("Fixed", comparison.fixed, caseLink),
    idList("Added", comparison.added, caseLink),
    idList("Removed", comparison.removed, (id) => markup`<span class="id">${id}</span>`),
  ];
  const parts = [
    lists.some(Boolean) && markup`<div class="id-lists">${lists}</div>`,
    editTable(comparison.edits),
    movementTable("Errors that grew", comparison.grew, changeText),
    movementTable("Errors that shrank", comparison.shrank, changeText),
    movementTable("Orders that moved", comparison.orders, shiftText),
  ];
  const unchanged = markup`<p>No verdict, error or order has moved, and the gate is unedited.</p>`;
  return markup`<section id="comparison">
    <h2>Compared with the base</h2>
    <div class="panel">${parts.some(Boolean) ? parts : unchanged}</div>
  </section>`;
}
