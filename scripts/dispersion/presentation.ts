import { eigencurvePlots } from "../../verify/cases/dispersion/eigencurve_plots.ts";
import { type Figure, plot } from "../../verify/engine/figures.ts";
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
      `Im k*h = ${partText(-damping)}, a loss of ` +
      `${percentText(lossOf(-damping, analysis), 4)} per degree of freedom`,
    ],
    ...modeRows,
    ...notes.map((note): [string, string] => ["note", note]),
  ];
}

/** The onset of damping, which the linear axes of the diffusion curve hide. */
function onePercentPlot(analysis: Analysis): Figure {
  const { curve, label, title, onePercent } = analysis;
  const stride = Math.ceil(curve.kh.length / 600);
  const thinned = (values: Float64Array): Float64Array => values.filter((_, i) => i % stride === 0);
  const end = curve.kh[curve.kh.length - 1];
  const least = 1e-8;
  const losses = thinned(curve.modified.im).map((im) => lossOf(im, analysis));
  return plot(`The 1% rule: ${title}`, {
    x: { label: "kh", min: 0, max: end },
    y: { label: "amplitude lost per degree of freedom crossed", log: true, min: least, max: 1 },
    series: [
      { label, x: thinned(curve.kh), y: losses.map((loss) => loss > least ? loss : NaN) },
      ...onePercent === undefined ? [] : [
        {
          label: `kh = ${numberText(onePercent)}`,
          x: [onePercent],
          y: [0.01],
          style: "points" as const,
        },
      ],
      { label: "1%", x: [0, end], y: [0.01, 0.01], style: "reference" },
    ],
  });
}

export function figuresOf(analysis: Analysis): Figure[] {
  const { title, peclet, filtered, curve } = analysis;
  const damped = curve.modified.im.some((im) => lossOf(im, analysis) > 1e-8);
  return [
    ...eigencurvePlots(title, [analysis], { peclet, filtered, secondary: true }),
    ...damped ? [onePercentPlot(analysis)] : [],
  ];
}
