// The numbers of a figure as CSV, one point to a row.

/** Text is quoted, and disarmed where a spreadsheet would run it as a formula. */
function csvCell(value) {
  if (typeof value !== "string") return value ?? "";
  const text = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(value) ? `'${value}` : value;
  return `"${text.replaceAll('"', '""')}"`;
}

function plotRows({ x, y, series }) {
  const points = series.flatMap((curve) => curve.x.map((at, i) => [curve.label, at, curve.y[i]]));
  return [["series", x.label, y.label], ...points];
}

function pictureRows({ label, nx, ny, extent: [left, right, bottom, top], values }) {
  const centre = (from, to, i, n) => Number((from + (to - from) * (i + 0.5) / n).toPrecision(12));
  const cells = values.map((value, k) => [
    centre(left, right, k % nx, nx),
    centre(bottom, top, Math.floor(k / nx), ny),
    value,
  ]);
  return [["x", "y", label], ...cells];
}

export function figureCsv(data) {
  const rows = data.figure === "plot" ? plotRows(data) : pictureRows(data);
  return rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
}
