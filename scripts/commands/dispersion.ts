import { join } from "node:path";
import type { Command } from "npm:commander@15.1.0";
import { renderFiguresPage } from "../../reports/html/report.ts";
import { NumericalError } from "../../schemes/numerics/errors.ts";
import { writeAtomically } from "../../verify/engine/files.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import { analyse, type Analysis } from "../dispersion/analysis.ts";
import { figuresOf, summaryOf } from "../dispersion/presentation.ts";
import { addSchemeFlags, parseOverlay, type SchemeFlags } from "../dispersion/scheme_flags.ts";
import { configureScheme } from "../dispersion/schemes.ts";
import { numberOption, repeated } from "../option_parsers.ts";
import { alignedRows, printOutcome } from "../output.ts";

interface Options extends SchemeFlags {
  readonly kh: number;
  readonly overlay?: readonly string[];
  readonly out: string;
  readonly json?: boolean;
}

/** One scheme's analysis, and its part of the JSON document. */
interface Outcome {
  readonly analysis: Analysis;
  readonly document: Readonly<Record<string, unknown>>;
}

// Far beyond this, rounding loses the place of kh in the primary curve's period.
const khOption = numberOption("a number from -1e9 to 1e9", (x) => Math.abs(x) <= 1e9);

function analysisOf({ scheme, degree, atGaps, ...options }: SchemeFlags, kh: number): Analysis {
  try {
    return analyse(configureScheme(scheme, degree, options), kh, atGaps);
  } catch (error) {
    if (!(error instanceof NumericalError || error instanceof RangeError)) throw error;
    throw new InputError(`these parameters cannot be analysed: ${error.message}`);
  }
}

function outcomeOf(flags: SchemeFlags, kh: number): Outcome {
  const analysis = analysisOf(flags, kh);
  const document = {
    scheme: flags.scheme,
    degree: flags.degree,
    ...analysis.parameters,
    onePercent: analysis.onePercent ?? null,
    pointsPerWavelength: analysis.pointsPerWavelength ?? null,
    damping: analysis.damping,
    growth: analysis.growth,
    continuous: analysis.curve.continuous,
    kh,
    modes: analysis.modes.map(({ re, im }) => [re, im]),
    notes: analysis.notes,
  };
  return { analysis, document };
}

function overlayOutcome(text: string, first: SchemeFlags, kh: number): Outcome {
  try {
    return outcomeOf(parseOverlay(text, first), kh);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`in --overlay "${text}": ${error.message}`);
  }
}

function run({ kh, overlay = [], out, json, ...flags }: Options): void {
  const first = outcomeOf(flags, kh);
  const others = overlay.map((text) => overlayOutcome(text, flags, kh));
  const analyses = [first, ...others].map(({ analysis }) => analysis);
  const alone = others.length === 0;
  const title = alone ? first.analysis.title : `${analyses.length} schemes`;
  const summary = analyses.flatMap((analysis, i): [string, string][] =>
    alone ? summaryOf(analysis) : [[`scheme ${i + 1}`, analysis.title], ...summaryOf(analysis)]
  );
  const page = join(out, "dispersion.html");
  writeAtomically(page, renderFiguresPage({ title, summary, figures: figuresOf(title, analyses) }));
  printOutcome(
    json,
    { ...first.document, overlays: others.map(({ document }) => document), page },
    `${title}\n\n${alignedRows([...summary, ["plots", page]])}`,
  );
}

export function configure(command: Command): void {
  addSchemeFlags(command, { scheme: "cg", degree: 4 })
    .description("Dispersion and diffusion of 1D schemes: their modes, the 1% rule and plots.")
    .option("--kh <kh>", "the wavenumber at which to list every mode's k*h", khOption, 1)
    .option(
      "--overlay <flags>",
      'another scheme on the same plots, such as "--scheme dg --upwinding 0"; it inherits only ' +
        "--scheme and --degree, and may be repeated",
      repeated,
    )
    .option("--out <dir>", "where to write dispersion.html", join("reports", "out"))
    .option("--json", "print one JSON document")
    .action(run);
}
