// Paper cannot be unfolded or scrolled, so everything is opened and drawn first.
import { drawForPrint, redrawFigures } from "./figures.js";

export function startPrinting() {
  let unfolded = [];
  addEventListener("beforeprint", () => {
    unfolded.push(...document.querySelectorAll("details:not([open])"));
    for (const details of unfolded) details.open = true;
    drawForPrint();
  });
  addEventListener("afterprint", () => {
    for (const details of unfolded) details.open = false;
    unfolded = [];
    redrawFigures();
  });
  document.getElementById("print").addEventListener("click", () => print());
}
