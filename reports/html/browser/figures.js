// When figures are drawn: as they come into view, and again for a new theme, width or medium.
import { figureCsv } from "./csv.js";
import { PALETTES } from "./palettes.js";
import { drawPicture } from "./picture.js";
import { drawPlot } from "./plot.js";
import { currentTheme } from "./theme.js";

/** 2400 pixels across: 600 dpi at a width of 10 cm. */
const PNG_SURFACE = { width: 600, pixelRatio: 4, palette: PALETTES.light };
const PRINT_SURFACE = { width: 460, pixelRatio: 2, palette: PALETTES.light };

const inView = new Set();
/** For each figure that is drawn: how to release it, and the width that it was drawn for. */
const drawings = new Map();

function dataOf(figure) {
  const { type, textContent } = figure.querySelector("script");
  if (type === "application/json") return JSON.parse(textContent);
  // The browser's own DecompressionStream is asynchronous, and printing does not wait.
  const packed = Uint8Array.from(atob(textContent), (character) => character.charCodeAt(0));
  return JSON.parse(new TextDecoder().decode(fflate.inflateSync(packed)));
}

/** Draws a figure and returns a function that releases what the drawing holds. */
function paint(canvas, data, surface) {
  return (data.figure === "plot" ? drawPlot : drawPicture)(canvas, data, surface);
}

/** Hundreds of canvases would hold gigabytes, so one that is out of view keeps only its place. */
function erase(figure) {
  if (!drawings.has(figure)) return;
  drawings.get(figure).release();
  drawings.delete(figure);
  const canvas = figure.querySelector("canvas");
  canvas.width = canvas.height = 0;
  delete figure.dataset.drawn;
}

function draw(figure, surface) {
  erase(figure);
  const canvas = figure.querySelector("canvas");
  drawings.set(figure, { release: paint(canvas, dataOf(figure), surface), width: surface.width });
  figure.style.setProperty("--aspect", canvas.width / canvas.height);
  figure.dataset.drawn = "";
}

function drawForScreen(figure) {
  const width = figure.clientWidth;
  if (width > 0) {
    draw(figure, { width, pixelRatio: devicePixelRatio, palette: PALETTES[currentTheme()] });
  }
}

export function redrawFigures() {
  for (const figure of [...drawings.keys()]) erase(figure);
  inView.forEach(drawForScreen);
}

export function drawForPrint() {
  for (const figure of document.querySelectorAll("figure")) {
    if (!figure.closest("[hidden]")) draw(figure, PRINT_SURFACE);
  }
}

function pngOf(data) {
  const canvas = document.createElement("canvas");
  const release = paint(canvas, data, PNG_SURFACE);
  return new Promise((resolve) => canvas.toBlob(resolve)).finally(release);
}

async function download(figure, extension) {
  const data = dataOf(figure);
  // Without the byte-order mark, Excel misreads symbols in the labels.
  const blob = extension === "png"
    ? await pngOf(data)
    : new Blob(["\uFEFF", figureCsv(data)], { type: "text/csv" });
  const id = figure.closest(".case")?.querySelector("h3").textContent ?? "";
  const words = `${id} ${data.title}`.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["figure"];
  const link = document.createElement("a");
  link.download = `${words.join("-").slice(0, 100)}.${extension}`;
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function startFigures() {
  const printing = matchMedia("print");
  const observer = new IntersectionObserver((entries) => {
    if (printing.matches) return;
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) {
        inView.add(target);
        drawForScreen(target);
      } else {
        inView.delete(target);
        erase(target);
      }
    }
  }, { rootMargin: "600px 0px" });
  for (const figure of document.querySelectorAll("figure")) observer.observe(figure);

  document.addEventListener("themechange", () => printing.matches || redrawFigures());
  addEventListener("resize", () => {
    if (printing.matches) return;
    for (const figure of inView) {
      if (drawings.get(figure)?.width !== figure.clientWidth) drawForScreen(figure);
    }
  });
  document.addEventListener("click", ({ target }) => {
    if (target.dataset.download) download(target.closest("figure"), target.dataset.download);
  });
}
