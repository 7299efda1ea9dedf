import { join } from "node:path";
import { type Command, Option } from "npm:commander@15.1.0";
import { renderFiguresPage } from "../../reports/html/report.ts";
import { NumericalError } from "../../schemes/numerics/errors.ts";
import { writeAtomically } from "../../verify/engine/files.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import { analyse, type Analysis } from "../dispersion/analysis.ts";
import { figuresOf, summaryOf } from "../dispersion/presentation.ts";
import { KERNELS, type SchemeOptions } from "../dispersion/scheme_entry.ts";
import { configureScheme, SCHEMES } from "../dispersion/schemes.ts";
import { nonNegativeNumber, numberOption, positiveNumber } from "../option_parsers.ts";
import { alignedRows, printOutcome } from "../output.ts";

interface Options extends SchemeOptions {
  readonly scheme: string;
  readonly degree: number;
  readonly kh: number;
  readonly out: string;
  readonly json?: boolean;
}

/** The work grows as the cube of the degree; half of this one takes three seconds. */
const MAX_DEGREE = 256;

const degreeOption = numberOption(
  `a whole number from 0 to ${MAX_DEGREE}`,
  (x) => Number.isInteger(x) && x >= 0 && x <= MAX_DEGREE,
);

// Far beyond this, rounding loses the place of kh in the primary curve's period.
const khOption = numberOption("a number from -1e9 to 1e9", (x) => Math.abs(x) <= 1e9);

function pecletOption(text: string): number {
  if (/^(inf|infinity|∞)$/i.test(text)) return Infinity;
  return numberOption('a positive number, or "inf" for no viscosity', (x) => x > 0)(text);
}

function analysisOf(scheme: string, degree: number, kh: number, options: SchemeOptions): Analysis {
  try {
    return analyse(configureScheme(scheme, degree, options), kh);
  } catch (error) {
    if (!(error instanceof NumericalError || error instanceof RangeError)) throw error;
    throw new InputError(`these parameters cannot be analysed: ${error.message}`);
  }
}

function run({ scheme, degree, kh, out, json, ...options }: Options): void {
  const analysis = analysisOf(scheme, degree, kh, options);
  const { title } = analysis;
  const summary = summaryOf(analysis);
  const page = join(out, "dispersion.html");
  writeAtomically(page, renderFiguresPage({ title, summary, figures: figuresOf(analysis) }));
  printOutcome(json, {
    scheme,
    degree,
    ...analysis.parameters,
    onePercent: analysis.onePercent ?? null,
    pointsPerWavelength: analysis.pointsPerWavelength ?? null,
    damping: analysis.damping,
    continuous: analysis.curve.continuous,
    kh,
    modes: analysis.modes.map(({ re, im }) => [re, im]),
    notes: analysis.notes,
    page,
  }, `${title}\n\n${alignedRows([...summary, ["plots", page]])}`);
}

export function configure(command: Command): void {
  command
    .description("Dispersion and diffusion of a 1D scheme: its modes, the 1% rule and plots.")
    .addOption(
      new Option("--scheme <name>", "the scheme").choices(Object.keys(SCHEMES)).default("cg"),
    )
    .option("--degree <P>", "the polynomial degree", degreeOption, 4)
    .option("--kh <kh>", "the wavenumber at which to list every mode's k*h", khOption, 1)
    .option("--peclet <Pe*>", "the viscosity as Pe* = ah/(μP); by default inf, none", pecletOption)
    .option("--mu0 <amplitude>", "the viscosity as an SVV amplitude; see --scaling", positiveNumber)
    .option("--match-dg", "the viscosity that damps the shortest wave as upwind DG does")
    .addOption(
      new Option("--scaling <name>", "μ = μ0·ah/P (proposed, the default) or μ = μ0/P")
        .choices(["proposed", "traditional"]),
    )
    .option("--speed <a>", "the advection speed, for --scaling", positiveNumber)
    .option("--element-size <h>", "the element size, for --scaling", positiveNumber)
    .addOption(
      new Option("--kernel <name>", "the SVV kernel; without one the viscosity is plain")
        .choices(Object.keys(KERNELS)),
    )
    .option(
      "--svv-order <P_SVV>",
      "the power kernel's exponent, or another's cut-off; by default P/2",
      nonNegativeNumber,
    )
    .option("--out <dir>", "where to write dispersion.html", join("reports", "out"))
    .option("--json", "print one JSON document")
    .action(run);
}
