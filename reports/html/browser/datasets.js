// The curves of a plot as Chart.js datasets, each told apart by more than its colour.

/** Eight markers against seven colours: no pairing repeats before the 57th curve. */
const MARKERS = [
  { pointStyle: "circle", radius: 3.6 },
  { pointStyle: "rect", radius: 4.4 },
  { pointStyle: "triangle", radius: 4.6 },
  { pointStyle: "rectRot", radius: 4.4 },
  { pointStyle: "triangle", radius: 4.6, rotation: 180 },
  { pointStyle: "crossRot", radius: 5 },
  { pointStyle: "star", radius: 4.6 },
  { pointStyle: "cross", radius: 5 },
];
const REFERENCE_DASHES = [[6, 4], [1.5, 3], [9, 3, 1.5, 3], [13, 5], [3, 3]];
/** More plain lines than this also get a few markers each, to be told apart in grey. */
const MOST_UNMARKED = 2;
const MARKERS_ALONG_A_LINE = 6;

const isGap = (point) => point === undefined || Number.isNaN(point.y);

/** A point that the axes cannot show becomes a gap in its line. */
function pointsOf(curve, axes) {
  const shows = (axis, value) => value !== null && (!axis.log || value > 0);
  return curve.x.map((x, i) =>
    shows(axes.x, x) && shows(axes.y, curve.y[i]) ? { x, y: curve.y[i] } : { x: NaN, y: NaN }
  );
}

export function datasetsOf(plot, palette) {
  const labelsOf = (curves) => [...new Set(curves.map((curve) => curve.baseOf ?? curve.label))];
  const references = labelsOf(plot.series.filter(({ style }) => style === "reference"));
  const coloured = labelsOf(plot.series.filter(({ style }) => style !== "reference"));
  const lines = labelsOf(plot.series.filter(({ style = "line" }) => style === "line"));

  // Beside true data points, such markers would pass for data.
  const hasPoints = plot.series.some(({ style }) => style?.endsWith("points"));

  return plot.series.map((curve) => {
    const { label, style = "line", baseOf } = curve;
    const reference = style === "reference";
    const rank = (reference ? references : coloured).indexOf(baseOf ?? label);
    const colour = reference ? palette.neutral : palette.curves[rank % palette.curves.length];
    const marker = MARKERS[rank % MARKERS.length];
    const data = pointsOf(curve, plot);
    const radius = marker.radius * (data.length > 40 && style.endsWith("points") ? 0.65 : 1);
    const sparse = style === "line" && lines.length > MOST_UNMARKED && !hasPoints;
    const marked = sparse || style.endsWith("points");
    const stride = sparse ? Math.ceil(data.length / MARKERS_ALONG_A_LINE) : 1;
    const offset = Math.floor(stride * (rank + 0.5) / coloured.length);
    const isolated = (i) => isGap(data[i - 1]) && isGap(data[i + 1]);
    const baseDash = baseOf === undefined ? [] : [2, 3];
    return {
      label,
      data,
      showLine: style !== "points",
      // Dashes and points lie on top, where they stay visible against a curve that matches them.
      order: reference || style === "points" ? 0 : baseOf === undefined ? 1 : 2,
      borderColor: baseOf === undefined ? colour : `${colour}b3`,
      borderWidth: reference ? 1.3 : 1.8,
      borderDash: reference ? REFERENCE_DASHES[rank % REFERENCE_DASHES.length] : baseDash,
      borderJoinStyle: "round",
      // Translucent markers leave a curve visible under another that coincides with it.
      backgroundColor: baseOf === undefined ? `${colour}59` : palette.paper,
      pointStyle: marker.pointStyle,
      pointRotation: marker.rotation ?? 0,
      pointBorderWidth: 1.3,
      pointRadius: data.map((_, i) =>
        (marked && i % stride === offset) || isolated(i) ? radius : 0
      ),
      markerRadius: marked ? radius : 0,
    };
  });
}
