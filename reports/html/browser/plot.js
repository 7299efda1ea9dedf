// A plot. Chart.js draws the curves and tooltips, inside a frame and legend made for print.
import { fitAxis } from "./axes.js";
import { datasetsOf } from "./datasets.js";
import { BOTTOM_MARGIN, drawFrame, drawGrid, drawLabel, sideMargin } from "./frame.js";
import { drawGuide } from "./guides.js";
import { drawLegend, layOutLegend } from "./legend.js";

const PLOT_MARGIN = { top: 12, right: 18 };
const MOST_LEVELS = 9;

/** A few whole numbers, such as degrees or mesh sizes, are themselves the best ticks. */
function levelsOf(values) {
  const levels = [...new Set(values)].sort((a, b) => a - b);
  const few = levels.length >= 2 && levels.length <= MOST_LEVELS;
  return few && levels.every(Number.isInteger) ? levels : undefined;
}

function frameOf(context, plot, datasets, width) {
  const points = datasets.flatMap(({ data }) => data).filter(({ y }) => !Number.isNaN(y));
  const within = ({ x }) => x >= (plot.x.min ?? x) && x <= (plot.x.max ?? x);
  const height = Math.round(Math.max(210, Math.min(0.6 * width, 380)));
  const marked = plot.series.some(({ style }) => style?.endsWith("points"));
  const guides = plot.guides ?? [];
  const xs = plot.x.levels ?? points.map(({ x }) => x);
  const ys = [...points.filter(within).map(({ y }) => y), ...guides.flatMap(({ y }) => y)];
  const levels = marked ? levelsOf(points.filter(within).map(({ x }) => x)) : undefined;
  const x = fitAxis({ levels, ...plot.x }, xs, { count: width / 85, margin: marked ? 0.05 : 0 });
  const y = fitAxis(plot.y, ys, { count: height / 52, margin: guides.length > 0 ? 0.08 : 0.05 });
  const left = sideMargin(context, y);
  const area = { left, top: PLOT_MARGIN.top, width: width - left - PLOT_MARGIN.right, height };
  return { area, x, y, empty: points.length === 0 };
}

function tooltipText({ dataset, raw }) {
  return `${dataset.label}: ${[raw.x, raw.y].map((v) => Number(v.toPrecision(6))).join(", ")}`;
}

/** Sizes the canvas, draws the plot and returns a function that releases it. */
export function drawPlot(canvas, plot, { width, pixelRatio, palette }) {
  const context = canvas.getContext("2d");
  const datasets = datasetsOf(plot, palette);
  const frame = frameOf(context, plot, datasets, width);
  const { area } = frame;
  const legend = layOutLegend(context, datasets, width - 12);
  const legendTop = area.top + area.height + BOTTOM_MARGIN + 2;
  const centred = area.left + (area.width - legend.width) / 2 + 8;
  const legendLeft = Math.max(6, Math.min(centred, width - legend.width));
  const height = legendTop + legend.height;
  Object.assign(canvas, { width, height });

  const decoration = {
    id: "frame",
    beforeDraw() {
      context.save();
      context.fillStyle = palette.paper;
      context.fillRect(0, 0, width, height);
      drawGrid(context, frame, palette);
      context.restore();
    },
    afterDatasetsDraw() {
      context.save();
      context.strokeStyle = context.fillStyle = palette.neutral;
      for (const guide of plot.guides ?? []) drawGuide(context, frame, guide, datasets);
      drawFrame(context, frame, palette);
      if (frame.empty) {
        const centre = [area.left + area.width / 2, area.top + area.height / 2];
        drawLabel(context, ["No value can be drawn on these axes"], ...centre, { anchor: 0.5 });
      }
      drawLegend(context, legend, legendLeft, legendTop, palette);
      context.restore();
    },
  };
  const scale = (name) => ({
    type: plot[name].log ? "logarithmic" : "linear",
    display: false,
    min: frame[name].min,
    max: frame[name].max,
  });
  const bottom = height - area.top - area.height;
  const chart = new Chart(canvas, {
    type: "scatter",
    data: { datasets },
    plugins: [decoration],
    options: {
      responsive: false,
      animation: false,
      devicePixelRatio: pixelRatio,
      layout: { autoPadding: false, padding: { ...PLOT_MARGIN, left: area.left, bottom } },
      scales: { x: scale("x"), y: scale("y") },
      interaction: { mode: "nearest", intersect: false },
      plugins: { legend: false, tooltip: { callbacks: { title: () => "", label: tooltipText } } },
    },
  });
  return () => chart.destroy();
}
