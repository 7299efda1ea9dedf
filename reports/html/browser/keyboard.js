// "/" goes to the search box; "j" and "k" go to the next and the previous case.
import { shownCases } from "./filters.js";

function focusNeighbour(step) {
  const cases = shownCases();
  const current = cases.indexOf(document.activeElement.closest(".case"));
  const next = current >= 0
    ? cases[current + step]
    : cases.find((element) => element.getBoundingClientRect().bottom > 0);
  next?.querySelector("summary").focus({ preventScroll: true });
  next?.scrollIntoView();
}

export function startKeyboard() {
  const search = document.getElementById("search");
  const actions = new Map([
    ["/", () => search.focus()],
    ["j", () => focusNeighbour(1)],
    ["k", () => focusNeighbour(-1)],
  ]);
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target === search && event.key === "Enter") {
      event.preventDefault();
      shownCases()[0]?.querySelector("summary").focus();
    } else if (actions.has(event.key) && !event.target.matches("input, select")) {
      event.preventDefault();
      actions.get(event.key)();
    }
  });
}
