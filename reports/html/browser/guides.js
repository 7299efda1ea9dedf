// Reference slopes, each labelled where the curves leave it most room.
import { across, drawLabel, drawSegment, labelWidth, upward } from "./frame.js";

/** The distance in pixels from a label's centre to a curve beyond which it is clear of it. */
const CLEAR = 16;
const LABEL_SIZE = 15;

/** How far above or below a pixel the nearest curve passes. */
function clearance(frame, datasets, x, y) {
  const distances = datasets.flatMap(({ data }) =>
    data.slice(1).map((point, i) => {
      const [x0, x1] = [across(frame, data[i].x), across(frame, point.x)];
      const [y0, y1] = [upward(frame, data[i].y), upward(frame, point.y)];
      const along = (x - x0) / (x1 - x0);
      return along >= 0 && along <= 1 ? Math.abs(y0 + along * (y1 - y0) - y) : CLEAR;
    })
  );
  return Math.min(CLEAR, ...distances);
}

export function drawGuide(context, frame, { x, y, label, side }, datasets) {
  const [x0, x1] = x.map((value) => across(frame, value));
  const [y0, y1] = y.map((value) => upward(frame, value));
  context.lineWidth = 1.2;
  context.setLineDash([6, 4]);
  drawSegment(context, x0, y0, x1, y1);
  context.setLineDash([]);

  // The label lies in the corner that the line leaves free.
  const below = side === "below";
  const descends = (y1 - y0) / (x1 - x0) > 0;
  const reach = labelWidth(context, label, LABEL_SIZE) / 2 + 3;
  const shift = { x: descends === below ? -reach : reach, y: below ? 16 : -12 };
  const [best] = [0.5, 0.3, 0.7, 0.1, 0.9]
    .map((along) => [x0 + along * (x1 - x0) + shift.x, y0 + along * (y1 - y0) + shift.y])
    .sort((a, b) => clearance(frame, datasets, ...b) - clearance(frame, datasets, ...a));
  drawLabel(context, label, ...best, { anchor: 0.5, size: LABEL_SIZE });
}
