// A legend that shows each curve's line and marker, in columns below the plot.
import { drawLabel, drawSegment, labelWidth } from "./frame.js";

const SWATCH_WIDTH = 28;
const LEGEND_ROW = 19;

/** Curves that share a label share an entry. */
export function layOutLegend(context, datasets, room) {
  const named = datasets.filter(({ label }) => label !== "");
  const entries = [...new Map(named.map((dataset) => [dataset.label, dataset])).values()];
  const widths = entries.map(({ label }) => SWATCH_WIDTH + 22 + labelWidth(context, [label]));
  const total = widths.reduce((sum, width) => sum + width, 0);
  const pitch = Math.min(room, Math.max(...widths));
  const rows = total <= room ? 1 : Math.ceil(entries.length / Math.floor(room / pitch));
  const used = rows === 1 ? Math.min(room, total) : pitch * Math.ceil(entries.length / rows);
  let end = 0;
  const places = entries.map((dataset, i) => {
    const x = rows === 1 ? end : pitch * Math.floor(i / rows);
    end += widths[i];
    return { dataset, x, y: LEGEND_ROW * (i % rows + 0.5), room: room - x - SWATCH_WIDTH - 6 };
  });
  return { places, width: used, height: entries.length > 0 ? rows * LEGEND_ROW + 6 : 0 };
}

export function drawLegend(context, { places }, left, top, palette) {
  for (const { dataset, room, ...place } of places) {
    const [x, y] = [left + place.x, top + place.y];
    context.strokeStyle = dataset.borderColor;
    context.lineWidth = dataset.borderWidth;
    context.setLineDash(dataset.borderDash);
    if (dataset.showLine) drawSegment(context, x, y, x + SWATCH_WIDTH, y);
    context.setLineDash([]);
    context.fillStyle = dataset.backgroundColor;
    context.lineWidth = dataset.pointBorderWidth;
    const { pointStyle, pointRotation: rotation, markerRadius: radius } = dataset;
    const marker = { pointStyle, rotation, radius, borderWidth: dataset.pointBorderWidth };
    Chart.helpers.drawPoint(context, marker, x + SWATCH_WIDTH / 2, y);
    context.fillStyle = palette.ink;
    drawLabel(context, [dataset.label], x + SWATCH_WIDTH + 6, y, { room });
  }
}
