// Light or dark: the system's choice until the reader makes one.

const THEME_KEY = "flowproof-theme";

export function currentTheme() {
  return document.documentElement.dataset.theme;
}

function applyTheme(theme) {
  document.documentElement.dataset.theme = theme;
  document.getElementById("theme").setAttribute("aria-pressed", theme === "dark");
  document.dispatchEvent(new Event("themechange"));
}

/** Sandboxed viewers of CI artefacts throw on any use of storage. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

export function startTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  let chosen = withStorage((storage) => storage.getItem(THEME_KEY));
  const update = () => applyTheme(chosen ?? (system.matches ? "dark" : "light"));
  system.addEventListener("change", update);
  document.getElementById("theme").addEventListener("click", () => {
    chosen = currentTheme() === "dark" ? "light" : "dark";
    withStorage((storage) => storage.setItem(THEME_KEY, chosen));
    update();
  });
  update();
}
