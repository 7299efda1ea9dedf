import { startFigures } from "./figures.js";
import { startFilters } from "./filters.js";
import { startKeyboard } from "./keyboard.js";
import { startPrinting } from "./printing.js";
import { startTheme } from "./theme.js";

/** Copies a case's command, or leaves it selected where the clipboard is out of reach. */
async function copyCommand(button) {
  const command = button.previousElementSibling;
  try {
    await navigator.clipboard.writeText(command.textContent);
    button.textContent = "Copied";
    setTimeout(() => button.textContent = "Copy", 1500);
  } catch {
    getSelection().selectAllChildren(command);
  }
}

startTheme();
startFigures();
startPrinting();
if (document.getElementById("cases")) {
  startFilters();
  startKeyboard();
}
document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-copy]")) copyCommand(target);
});
