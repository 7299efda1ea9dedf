// A 2D field at its true aspect ratio, with a colour bar.
import { extentOf, linearTicks } from "./axes.js";
import {
  BOTTOM_MARGIN,
  drawFrame,
  drawLabel,
  drawSegment,
  drawUprightTitle,
  sideMargin,
} from "./frame.js";
import { colourMap } from "./palettes.js";

const BAR = { gap: 16, width: 13, leastHeight: 130 };
const TALLEST_PICTURE = 400;

function uniformAxis(label, min, max, count) {
  const fractionOf = (value) => (value - min) / (max - min);
  return { label, ticks: linearTicks(min, max, count), fractionOf };
}

function colourRange({ values, colours }) {
  const [least, most] = extentOf(values.filter((value) => value !== null));
  if (least > most) return [0, 1];
  if (colours === "diverging") {
    const size = Math.max(-least, most) || 1;
    return [-size, size];
  }
  const spare = least === most ? Math.abs(least) / 10 || 1 : 0;
  return [least - spare, most + spare];
}

/** One pixel for each cell, from the lower left; a null stays transparent. */
function bitmapOf(fractions, nx, ny, colours) {
  const colourOf = colourMap(colours);
  const image = new ImageData(nx, ny);
  fractions.forEach((fraction, k) => {
    const pixel = (ny - 1 - Math.floor(k / nx)) * nx + k % nx;
    if (fraction !== null) image.data.set([...colourOf(fraction), 255], 4 * pixel);
  });
  const bitmap = new OffscreenCanvas(nx, ny);
  bitmap.getContext("2d").putImageData(image, 0, 0);
  return bitmap;
}

function drawColourBar(context, axis, colours, { left, top, height }) {
  const ramp = Array.from({ length: 256 }, (_, i) => i / 255);
  const right = left + BAR.width;
  context.drawImage(bitmapOf(ramp, 1, ramp.length, colours), left, top, BAR.width, height);
  context.strokeRect(left + 0.5, top + 0.5, BAR.width, height);
  for (const { value, label } of axis.ticks) {
    const y = Math.round(top + height * (1 - axis.fractionOf(value))) + 0.5;
    drawSegment(context, right, y, right + 4, y);
    drawLabel(context, label, right + 7, y);
  }
  const titleAt = right + sideMargin(context, axis) - 11;
  drawUprightTitle(context, axis.label, titleAt, top + height / 2, height + 20);
}

/** Sizes the canvas and draws the picture. It holds nothing to release. */
export function drawPicture(canvas, picture, { width, pixelRatio, palette }) {
  const context = canvas.getContext("2d");
  const { label, nx, ny, values, colours, extent: [x0, x1, y0, y1] } = picture;
  const aspect = Math.abs((x1 - x0) / (y1 - y0)) || 1;
  // The margins depend on the ticks, so those are chosen for an estimate of the height.
  const tickCount = (height) => Math.max(1.5, height / 60);
  const estimate = Math.min(TALLEST_PICTURE, (width - 150) / aspect);
  const y = uniformAxis("y", y0, y1, tickCount(estimate));
  const barTicks = tickCount(Math.max(estimate, BAR.leastHeight)) + 1;
  const bar = uniformAxis(label, ...colourRange(picture), barTicks);
  const before = sideMargin(context, y);
  const after = BAR.gap + BAR.width + sideMargin(context, bar);
  const room = width - before - after;
  const areaWidth = Math.round(Math.min(room, TALLEST_PICTURE * aspect));
  const areaHeight = Math.max(1, Math.round(areaWidth / aspect));
  const barHeight = Math.max(areaHeight, BAR.leastHeight);
  const area = {
    left: before + Math.round((room - areaWidth) / 2),
    top: 12 + Math.round((barHeight - areaHeight) / 2),
    width: areaWidth,
    height: areaHeight,
  };
  const height = Math.max(area.top + areaHeight + BOTTOM_MARGIN, barHeight + 24);

  canvas.width = Math.round(width * pixelRatio);
  canvas.height = Math.round(height * pixelRatio);
  context.scale(pixelRatio, pixelRatio);
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, width, height);
  // Smoothing would hide the wiggles from cell to cell that a reader may be looking for.
  context.imageSmoothingEnabled = false;
  const fractions = values.map((value) => value === null ? null : bar.fractionOf(value));
  const bitmap = bitmapOf(fractions, Math.max(1, nx), Math.max(1, ny), colours);
  context.drawImage(bitmap, area.left + 0.5, area.top + 0.5, area.width, area.height);
  drawFrame(context, { area, x: uniformAxis("x", x0, x1, tickCount(areaWidth)), y }, palette);
  const barAt = { left: area.left + areaWidth + BAR.gap, top: 12, height: barHeight };
  drawColourBar(context, bar, colours, barAt);
  return () => {};
}
