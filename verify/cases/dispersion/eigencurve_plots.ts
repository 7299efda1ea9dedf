// Dispersion and diffusion curves, drawn alike by the cases and by the `dispersion` command.
import type { PrimaryCurve } from "../../../schemes/analysis/primary_curve.ts";
import { unknownsOf } from "../../../schemes/analysis/stencil.ts";
import { type Plot, plot, type SeriesInput } from "../../engine/figures.ts";
import { numberText } from "../../engine/number_text.ts";

export interface LabelledCurve {
  readonly label: string;
  readonly curve: PrimaryCurve;
}

/** Known values of k*h, marked as points. Both kh and k*h are per degree of freedom. */
export interface Marks {
  readonly label: string;
  readonly kh: readonly number[];
  readonly re: readonly number[];
  readonly im: readonly number[];
}

export interface EigencurveOptions {
  /** Pe* of the exact curve, whose damping is (kh̄)²/Pe*. By default there is no viscosity. */
  readonly peclet?: number;
  /** The viscosity is an SVV, so the parabola is a comparison rather than the exact curve. */
  readonly filtered?: boolean;
  /** In place of those two: exact curves whose damping is `factor` times (kh̄)². */
  readonly parabolas?: readonly { readonly label: string; readonly factor: number }[];
  /** Draw the other modes too. */
  readonly secondary?: boolean;
  readonly marks?: Marks;
}

const POINTS_PER_CURVE = 240;

/** The steps at which the curve jumps from one branch to another. */
function jumpsOf({ modified: { re, im }, continuous }: PrimaryCurve): Set<number> {
  const jumps = new Set<number>();
  if (continuous) return jumps;
  const stride = (i: number): number => Math.hypot(re[i] - re[i - 1], im[i] - im[i - 1]);
  for (let i = 2; i < re.length - 1; i++) {
    if (stride(i) > 3 * Math.max(stride(i - 1), stride(i + 1))) jumps.add(i);
  }
  return jumps;
}

/** Mode m is the primary curve at kh + 2πm; all are thinned, normalised and broken at jumps. */
function traceModes(label: string, curve: PrimaryCurve, modes: readonly number[]): Marks {
  const size = unknownsOf(curve.scheme);
  const steps = curve.kh.length - 1;
  const stride = Math.ceil(steps / POINTS_PER_CURVE);
  const jumps = jumpsOf(curve);
  const line = { label, kh: [] as number[], re: [] as number[], im: [] as number[] };
  const append = (kh: number, re: number, im: number): void => {
    line.kh.push(kh / size);
    line.re.push(re / size);
    line.im.push(im / size);
  };
  for (const mode of modes) {
    for (let step = 0; step <= steps; step++) {
      const phase = (step + 2 * mode * steps / size) % (2 * steps);
      const mirrored = phase > steps;
      const i = mirrored ? 2 * steps - phase : phase;
      const [jumpBefore, jumpAfter] = mirrored ? [i + 1, i] : [i, i + 1];
      if (jumps.has(jumpBefore)) append(curve.kh[step], NaN, NaN);
      if (step % stride === 0 || step === steps || jumps.has(jumpBefore) || jumps.has(jumpAfter)) {
        append(curve.kh[step], (mirrored ? -1 : 1) * curve.modified.re[i], curve.modified.im[i]);
      }
    }
    if (mode !== modes.at(-1)) append(curve.kh[steps], NaN, NaN);
  }
  return line;
}

/** Re and Im k*h̄ against kh̄ over the exact curves, where h̄ is h over an element's unknowns. */
export function eigencurvePlots(
  subject: string,
  curves: readonly LabelledCurve[],
  { peclet = Infinity, filtered, parabolas, secondary, marks }: EigencurveOptions = {},
): [dispersion: Plot, diffusion: Plot] {
  const lines = curves.flatMap(({ label, curve }) => {
    const others = Array.from({ length: unknownsOf(curve.scheme) - 1 }, (_, m) => m + 1);
    if (!secondary || others.length === 0) return [traceModes(label, curve, [0])];
    return [
      traceModes(`${label}, primary`, curve, [0]),
      traceModes(`${label}, secondary`, curve, others),
    ];
  });
  // Round-off would otherwise fill the axis of a scheme that has no damping.
  const undamped = lines.every(({ im }) => im.every((value) => !(Math.abs(value) > 1e-9)));
  const seriesOf = (part: "re" | "im"): SeriesInput[] => [
    ...lines.map(({ label, kh, [part]: y }) => ({ label, x: kh, y })),
    ...marks ? [{ label: marks.label, x: marks.kh, y: marks[part], style: "points" as const }] : [],
  ];

  const kh = Array.from({ length: 61 }, (_, i) => Math.PI * i / 60);
  const parabola = filtered ? "plain viscosity" : "exact";
  const exact = parabolas ?? [{
    label: peclet === Infinity ? "exact" : `${parabola}, Pe* = ${numberText(peclet)}`,
    factor: 1 / peclet,
  }];
  const exactDamping = exact.map(({ label, factor }): SeriesInput => ({
    label,
    x: kh,
    y: kh.map((k) => -factor * k ** 2),
    style: "reference",
  }));
  const flat = undamped && exact.every(({ factor }) => factor === 0);
  const x = { label: "kh̄, wavenumber per degree of freedom", min: 0, max: Math.PI };
  return [
    plot(`Dispersion: ${subject}`, {
      x,
      y: { label: "Re k*h̄" },
      series: [...seriesOf("re"), { label: "exact", x: kh, y: kh, style: "reference" }],
    }),
    plot(`Diffusion: ${subject}`, {
      x,
      y: { label: "Im k*h̄", ...(flat && { min: -1, max: 1 }) },
      series: [...seriesOf("im"), ...exactDamping],
    }),
  ];
}
