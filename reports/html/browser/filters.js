// Search, filters, folding and links to cases.

const SEARCHED = "h3, .claim, .source, .tags, .name";

export function shownCases() {
  return [...document.querySelectorAll(".case:not([hidden])")];
}

export function startFilters() {
  const search = document.getElementById("search");
  const selects = [...document.querySelectorAll(".toolbar select")];
  const links = document.querySelectorAll(".index .status");
  const entries = [...document.querySelectorAll(".case")].map((element, i) => ({
    element,
    link: links[i],
    facets: JSON.parse(element.dataset.facets),
  }));

  function textOf(entry) {
    entry.text ??= [...entry.element.querySelectorAll(SEARCHED)]
      .map((part) => part.textContent).join("\n").toLowerCase();
    return entry.text;
  }

  function applyFilters() {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const wanted = selects.map((select) => select.value).filter(Boolean);
    for (const entry of entries) {
      const matches = wanted.every((facet) => entry.facets.includes(facet)) &&
        words.every((word) => textOf(entry).includes(word));
      entry.element.hidden = entry.link.hidden = !matches;
    }
    const count = shownCases().length;
    document.getElementById("shown").textContent = `${count} of ${entries.length} shown`;
    document.getElementById("no-match").hidden = count > 0;
  }

  /** A link must reach its case even when that is folded or filtered out. */
  function reveal(fragment) {
    const element = document.getElementById(fragment.slice(1));
    if (!element?.matches(".case")) return;
    if (element.hidden) {
      for (const control of [search, ...selects]) control.value = "";
      applyFilters();
    }
    element.open = true;
    element.scrollIntoView();
  }

  for (const control of [search, ...selects]) control.addEventListener("input", applyFilters);
  for (const [id, open] of [["unfold", true], ["fold", false]]) {
    document.getElementById(id).addEventListener("click", () => {
      for (const element of shownCases()) element.open = open;
    });
  }
  // A click on the link that is already in the address bar fires no hashchange.
  document.addEventListener("click", ({ target }) => {
    if (target.matches('a[href^="#"]')) reveal(target.hash);
  });
  addEventListener("hashchange", () => reveal(location.hash));
  // Going back restores the controls' values without an input event.
  addEventListener("pageshow", applyFilters);
  if (location.hash) reveal(location.hash);
}
