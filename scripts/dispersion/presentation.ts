import { unknownsOf } from "../../schemes/analysis/stencil.ts";
import { eigencurvePlots } from "../../verify/cases/dispersion/eigencurve_plots.ts";
import { type Figure, plot, type SeriesInput } from "../../verify/engine/figures.ts";
import { numberText, percentText } from "../../verify/engine/number_text.ts";
import type { Analysis } from "./analysis.ts";

/** The fraction of its amplitude that a mode loses in crossing one degree of freedom. */
function lossOf(im: number, { pointsPerElement, roundOff }: Analysis): number {
  return Math.abs(im) < roundOff ? 0 : -Math.expm1(im / pointsPerElement);
}

function onePercentText(analysis: Analysis): string {
  const { onePercent, pointsPerWavelength = NaN, curve } = analysis;
  if (onePercent !== undefined) {
    return `kh = ${numberText(onePercent)}, or ${numberText(pointsPerWavelength, 4)} ` +
      "degrees of freedom per wavelength";
  }
  const loss = lossOf(curve.modified.im.reduce((a, b) => Math.min(a, b)), analysis);
  return loss > 0
    ? `never reached: no wave loses more than ${percentText(loss)} per degree of freedom`
    : "never reached: no wave is damped";
}

/** The numbers for people, as label-value rows. */
export function summaryOf(analysis: Analysis): [string, string][] {
  const { kh, modes, damping, roundOff, notes, curve } = analysis;
  const partText = (part: number): string => numberText(Math.abs(part) < roundOff ? 0 : part, 9);
  const modeRows = modes.map(({ re, im }, m): [string, string] => [
    m === 0 ? `k*h at kh = ${kh}, primary` : `k*h at kh = ${kh}, secondary`,
    `${partText(re)} ${im < -roundOff ? "-" : "+"} ${partText(Math.abs(im))}i`,
  ]);
  return [
    ["1% rule", onePercentText(analysis)],
    [
      `shortest wave, kh = ${numberText(curve.kh[curve.kh.length - 1])}`,
      `Im k*h = ${partText(-damping)}, a ${damping < -roundOff ? "gain" : "loss"} of ` +
      `${percentText(Math.abs(lossOf(-damping, analysis)), 4)} per degree of freedom`,
    ],
    ...modeRows,
    ...notes.map((note): [string, string] => ["note", note]),
  ];
}

const LEAST_LOSS = 1e-8;

/** The onset of damping, which the linear axes of the diffusion curve hide. */
function onePercentPlot(subject: string, analyses: readonly Analysis[]): Figure {
  // Schemes with different unknowns in an element are compared per degree of freedom.
  const alone = analyses.length === 1;
  const scaleOf = ({ scheme }: Analysis): number => alone ? 1 : 1 / unknownsOf(scheme);
  const symbol = alone ? "kh" : "kh̄";
  const curves = analyses.map((analysis): SeriesInput => {
    const { curve: { kh, modified }, label } = analysis;
    const stride = Math.ceil(kh.length / 600);
    const thinned = (values: Float64Array): Float64Array =>
      values.filter((_, i) => i % stride === 0);
    const losses = thinned(modified.im).map((im) => lossOf(im, analysis));
    const scale = scaleOf(analysis);
    return {
      label,
      x: thinned(kh).map((k) => k * scale),
      y: losses.map((loss) => loss > LEAST_LOSS ? loss : NaN),
    };
  });
  const reached = analyses.flatMap((analysis) =>
    analysis.onePercent === undefined ? [] : [analysis.onePercent * scaleOf(analysis)]
  );
  const marks: SeriesInput = {
    label: `${symbol} = ${reached.map((kh) => numberText(kh)).join(", ")}`,
    x: reached,
    y: reached.map(() => 0.01),
    style: "points",
  };
  const end = analyses[0].curve.kh.at(-1)! * scaleOf(analyses[0]);
  return plot(`The 1% rule: ${subject}`, {
    x: { label: symbol, min: 0, max: end },
    y: {
      label: "amplitude lost per degree of freedom crossed",
      log: true,
      min: LEAST_LOSS,
      max: 1,
    },
    series: [
      ...curves,
      ...reached.length > 0 ? [marks] : [],
      { label: "1%", x: [0, end], y: [0.01, 0.01], style: "reference" },
    ],
  });
}

/** The exact damping for each distinct viscosity, in the units of the plots. */
function parabolasOf(analyses: readonly Analysis[]): { label: string; factor: number }[] {
  const parabolas = analyses.map(
    ({ scheme, label, peclet = Infinity, viscosity = 0, filtered }) => {
      const which = analyses.length === 1 ? `Pe* = ${numberText(peclet)}` : `for ${label}`;
      return {
        label: viscosity === 0 ? "exact" : `${filtered ? "plain viscosity" : "exact"}, ${which}`,
        factor: viscosity * unknownsOf(scheme),
      };
    },
  );
  return parabolas.filter(({ factor }, i) =>
    !parabolas.slice(0, i).some((other) => Math.abs(other.factor - factor) <= 1e-12 * factor)
  );
}

/** One scheme with its secondary modes, or the primary modes of several on shared axes. */
export function figuresOf(subject: string, analyses: readonly Analysis[]): Figure[] {
  const alone = analyses.length === 1;
  const labelled = alone ? analyses : analyses.map((one) => ({ ...one, label: one.title }));
  const damped = analyses.some((analysis) =>
    analysis.curve.modified.im.some((im) => lossOf(im, analysis) > LEAST_LOSS)
  );
  return [
    ...eigencurvePlots(subject, labelled, {
      parabolas: parabolasOf(labelled),
      secondary: alone && !analyses[0].turns,
    }),
    ...damped ? [onePercentPlot(subject, labelled)] : [],
  ];
}
