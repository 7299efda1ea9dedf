// Text, and the frame that plots and pictures share: a box with inward ticks and axis titles.

const FONT_SIZE = 13;
const TITLE_SIZE = 14;
const SUPERSCRIPT_SCALE = 0.76;
/** The room below the frame for its tick labels and title. */
export const BOTTOM_MARGIN = 48;

function setFont(context, size) {
  context.font = `${size}px Helvetica, Arial, "Liberation Sans", sans-serif`;
}

export function labelWidth(context, [text, superscript = ""], size = FONT_SIZE) {
  setFont(context, SUPERSCRIPT_SCALE * size);
  const raised = context.measureText(superscript).width;
  setFont(context, size);
  return context.measureText(text).width + raised;
}

/** `anchor` is the fraction of the label's width that lies left of `x`. */
export function drawLabel(context, label, x, y, { anchor = 0, size = FONT_SIZE, room = 1e4 } = {}) {
  const [text, superscript = ""] = label;
  const left = x - anchor * Math.min(room, labelWidth(context, label, size));
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.fillText(text, left, y, room);
  const end = left + context.measureText(text).width;
  setFont(context, SUPERSCRIPT_SCALE * size);
  context.fillText(superscript, end + 0.5, y - 0.4 * size);
}

export function drawSegment(context, x0, y0, x1, y1) {
  context.beginPath();
  context.moveTo(x0, y0);
  context.lineTo(x1, y1);
  context.stroke();
}

export function drawUprightTitle(context, text, x, y, room) {
  context.save();
  context.translate(x, y);
  // A lone symbol stays level: ω on its side reads as 3.
  if (text.length > 1) context.rotate(-Math.PI / 2);
  drawLabel(context, [text], 0, 0, { anchor: 0.5, size: TITLE_SIZE, room });
  context.restore();
}

/** The room beside the frame for an upright axis's tick labels and title. */
export function sideMargin(context, { ticks }) {
  const widths = ticks.map(({ label }) => label ? labelWidth(context, label) : 0);
  return Math.ceil(Math.max(0, ...widths)) + 34;
}

/** A line of unit width is sharp when its edges fall between the device's pixels. */
function sharpener(context) {
  const { a: pixelRatio } = context.getTransform();
  return (position) => Math.round((position - 0.5) * pixelRatio) / pixelRatio + 0.5;
}

/** Where a frame { area, x, y } puts a value along each axis. */
export const across = ({ area, x }, value) => area.left + area.width * x.fractionOf(value);
export const upward = ({ area, y }, value) => area.top + area.height * (1 - y.fractionOf(value));

export function drawGrid(context, frame, palette) {
  const { left, top, width, height } = frame.area;
  const sharp = sharpener(context);
  context.strokeStyle = palette.grid;
  context.lineWidth = 1;
  for (const { value } of frame.x.ticks.filter(({ label }) => label)) {
    const x = sharp(across(frame, value));
    drawSegment(context, x, top, x, top + height);
  }
  for (const { value } of frame.y.ticks.filter(({ label }) => label)) {
    const y = sharp(upward(frame, value));
    drawSegment(context, left, y, left + width, y);
  }
}

export function drawFrame(context, frame, palette) {
  const { area } = frame;
  const sharp = sharpener(context);
  const [left, right] = [area.left, area.left + area.width].map(sharp);
  const [top, bottom] = [area.top, area.top + area.height].map(sharp);
  context.strokeStyle = context.fillStyle = palette.ink;
  context.lineWidth = 1;
  context.strokeRect(left, top, right - left, bottom - top);

  let occupied = -Infinity;
  for (const { value, label } of frame.x.ticks) {
    const [x, length] = [sharp(across(frame, value)), label ? 5 : 2.5];
    drawSegment(context, x, bottom, x, bottom - length);
    drawSegment(context, x, top, x, top + length);
    if (!label || x - labelWidth(context, label) / 2 < occupied + 6) continue;
    drawLabel(context, label, x, bottom + 15, { anchor: 0.5 });
    occupied = x + labelWidth(context, label) / 2;
  }
  for (const { value, label } of frame.y.ticks) {
    const [y, length] = [sharp(upward(frame, value)), label ? 5 : 2.5];
    drawSegment(context, left, y, left + length, y);
    drawSegment(context, right, y, right - length, y);
    if (label) drawLabel(context, label, left - 7, y, { anchor: 1 });
  }

  const title = { anchor: 0.5, size: TITLE_SIZE, room: area.width + 30 };
  drawLabel(context, [frame.x.label], (left + right) / 2, bottom + 36, title);
  const titleAt = left - sideMargin(context, frame.y) + 11;
  drawUprightTitle(context, frame.y.label, titleAt, (top + bottom) / 2, area.height + 20);
}
