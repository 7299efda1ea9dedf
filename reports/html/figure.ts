// A figure's place in the page. The browser draws it from the data block when it comes into view.
import { deflateRawSync } from "node:zlib";
import type { Axis, Picture, Plot, Series } from "../../verify/engine/figures.ts";
import { countText } from "../../verify/engine/number_text.ts";
import { Markup, markup } from "./markup.ts";

/** Figures are most of a report, and deflating more than halves all but the smallest. */
const LARGEST_UNPACKED = 4000;

/** A labelled line that shows a slope. */
export interface Guide {
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
  /** A symbol and its exponent. */
  readonly label: readonly [string, string];
  readonly side: "above" | "below";
}

export interface Curve extends Series {
  /** The label of the curve whose result on the base branch this is. */
  readonly baseOf?: string;
}

/** A plot with what only the report's own plots need. */
export interface AnnotatedPlot extends Plot {
  /** With `levels`, those are the ticks. */
  readonly x: Axis & { readonly levels?: readonly number[] };
  readonly series: readonly Curve[];
  readonly guides?: readonly Guide[];
}

function description(figure: AnnotatedPlot | Picture): string {
  if (figure.figure === "picture") return `${figure.label} on ${figure.nx} by ${figure.ny} cells`;
  const curves = figure.series.map(({ label }) => label).join("; ");
  return `${figure.y.label} against ${figure.x.label}: ${curves}`;
}

/** A point must not vanish from a logarithmic axis unremarked. */
function omissionNote({ x, y, series }: Plot): Markup | false {
  const hidden = (axis: Axis, value: number | null): boolean =>
    axis.log === true && value !== null && value <= 0;
  const count = series.reduce(
    (sum, curve) => sum + curve.y.filter((v, i) => hidden(y, v) || hidden(x, curve.x[i])).length,
    0,
  );
  return count > 0 &&
    markup` <small>Not drawn: ${countText(count, "point")} at or below zero.</small>`;
}

/** Neither form holds a `<`, so nothing in a label can end the element or open a comment. */
function dataBlock(figure: AnnotatedPlot | Picture): Markup {
  const json = JSON.stringify(figure);
  if (json.length <= LARGEST_UNPACKED) {
    return new Markup(
      `<script type="application/json">${json.replaceAll("<", "\\u003c")}</script>`,
    );
  }
  // On columns of digits, higher levels take twice as long to save 4%.
  const packed = deflateRawSync(json, { level: 2 }).toString("base64");
  return new Markup(`<script type="application/octet-stream">${packed}</script>`);
}

function figureElement(figure: AnnotatedPlot | Picture): Markup {
  return markup`<figure>
    <canvas class="scripted" role="img" aria-label="${description(figure)}"></canvas>
    <figcaption>
      <span>${figure.title}${figure.figure === "plot" && omissionNote(figure)}</span>
      <button type="button" class="scripted" data-download="png">PNG</button>
      <button type="button" class="scripted" data-download="csv">CSV</button>
    </figcaption>
    <noscript><p class="muted">Drawn with JavaScript: ${description(figure)}.</p></noscript>
    ${dataBlock(figure)}
  </figure>`;
}

export function figureGrid(figures: readonly (AnnotatedPlot | Picture)[]): Markup | false {
  return figures.length > 0 && markup`<div class="figures">${figures.map(figureElement)}</div>`;
}
