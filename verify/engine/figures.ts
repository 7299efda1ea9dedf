/** One axis of a plot. Labels are plain text; Unicode serves for symbols. */
export interface Axis {
  readonly label: string;
  readonly log?: boolean;
  readonly min?: number;
  readonly max?: number;
}

/** One curve. A NaN breaks the line. */
export interface SeriesInput {
  readonly label: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** `line` by default. `reference` is for exact or published curves, drawn dashed and neutral. */
  readonly style?: "line" | "points" | "line-points" | "reference";
}

export interface Series extends Omit<SeriesInput, "x" | "y"> {
  readonly x: readonly (number | null)[];
  readonly y: readonly (number | null)[];
}

/** Curves on shared axes. */
export interface Plot {
  readonly figure: "plot";
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

/** A scalar on a uniform grid of cells. */
export interface PictureInput {
  /** The name of the quantity, for the colour bar. */
  readonly label: string;
  readonly nx: number;
  readonly ny: number;
  /** Row by row from the lower left: `values[j * nx + i]`. NaN marks a point outside the domain. */
  readonly values: ArrayLike<number>;
  /** The outer edges of the cells: [left, right, bottom, top]. */
  readonly extent: readonly [number, number, number, number];
  /** `diverging` centres the colours on zero. By default, used when the values have both signs. */
  readonly colours?: "diverging" | "sequential";
}

/** A 2D field. */
export interface Picture extends Required<Omit<PictureInput, "values">> {
  readonly figure: "picture";
  readonly title: string;
  readonly values: readonly (number | null)[];
}

/** Something to look at in the report. It decides nothing. */
export type Figure = Plot | Picture;

/** Fewer digits than a double holds keep the report small; checks never read figures. */
function rounded(values: ArrayLike<number>, digits: number): (number | null)[] {
  return Array.from(values, (v) => Number.isFinite(v) ? Number(v.toPrecision(digits)) : null);
}

/** Curves for the report. Convergence checks draw their own. */
export function plot(
  title: string,
  { x, y, series }: { x: Axis; y: Axis; series: readonly SeriesInput[] },
): Plot {
  const curves = series.map((curve) => {
    if (curve.x.length !== curve.y.length) {
      throw new RangeError(
        `series "${curve.label}" has ${curve.x.length} x values but ${curve.y.length} y values`,
      );
    }
    return { ...curve, x: rounded(curve.x, 8), y: rounded(curve.y, 8) };
  });
  return { figure: "plot", title, x, y, series: curves };
}

/** A picture of a 2D field for the report. About 100 cells a side keep the report small. */
export function picture(title: string, field: PictureInput): Picture {
  const { label, nx, ny, extent } = field;
  if (field.values.length !== nx * ny) {
    throw new RangeError(
      `picture "${title}" is ${nx} by ${ny} but has ${field.values.length} values`,
    );
  }
  const values = rounded(field.values, 4);
  const signed = values.some((v) => v !== null && v < 0) && values.some((v) => v !== null && v > 0);
  const colours = field.colours ?? (signed ? "diverging" : "sequential");
  return { figure: "picture", title, label, nx, ny, extent, colours, values };
}
