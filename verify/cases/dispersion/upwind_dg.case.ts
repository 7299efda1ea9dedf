import { blochModes } from "../../../schemes/analysis/bloch_modes.ts";
import { upwindDgBlochScheme } from "../../../schemes/dg/upwind_symbol.ts";
import { complex, exp, modulus, subtract } from "../../../schemes/numerics/complex.ts";
import { bound, defineCase, value } from "../../engine/authoring.ts";
import { moura2016, TABLE_1, TABLE_2 } from "../../references/moura_2016.ts";
import { upwindDgTransmission } from "../../references/upwind_dg_pade.ts";
import { eigencurvePlots } from "./eigencurve_plots.ts";
import { evenlySpaced, resolutionGoldens, resolutionOf, TAGS } from "./measures.ts";

export default defineCase({
  id: "dispersion/dg-table-2",
  claim: "Upwind DG resolves the wavenumbers of Table 2 by the 1% rule",
  source: moura2016,
  tags: TAGS,
  params: { degrees: [...TABLE_1.degrees] },
  run({ degrees }) {
    const rows = degrees.map((degree) => resolutionOf(degree, upwindDgBlochScheme({ degree })));
    const labels = rows.map(({ label }) => label);
    const padeResiduals = rows.map(({ degree, curve }) =>
      Math.max(
        ...evenlySpaced(-3, 3, 13).flatMap((kh) =>
          blochModes(curve.scheme, kh).map((mode) =>
            modulus(subtract(upwindDgTransmission(degree, mode), exp(complex(0, kh))))
          )
        ),
      )
    );
    return [
      value("kh of the 1% rule", {
        observed: rows.map(({ onePercent }) => onePercent),
        expected: TABLE_2.dg.onePercent,
        labels,
        absolute: 0.002,
        evidence: "published",
        because: "the table has three decimals, read from a sampled curve",
      }),
      value("degrees of freedom per wavelength", {
        observed: rows.map(({ degree, onePercent }) => 2 * Math.PI * (degree + 1) / onePercent),
        expected: TABLE_2.dg.pointsPerWavelength,
        labels,
        absolute: 0.002,
        evidence: "published",
        because: "the table derives this column from its rounded kh",
      }),
      value("damping of the shortest wave", {
        observed: rows.map(({ damping }) => damping),
        expected: [11.8424, 19.1569, 27.8419, 37.8247, 49.0518, 61.4815, 75.0797],
        labels,
        absolute: 1e-4,
        evidence: "cross-check",
        because: "an independent implementation gives four decimals",
        deviation: {
          published: TABLE_2.damping,
          reason: "the printed column is approximate: up to 0.3% off, and 1.1% at P = 7, where " +
            "the Padé relation confirms 61.48",
        },
      }),
      bound("largest residual of any mode in the Padé relation", {
        observed: padeResiduals,
        labels,
        atMost: 1e-10,
        evidence: "exact",
        because: "an element transmits the [P/(P+1)] Padé approximant of exp(ik*h) to round-off",
      }),
      resolutionGoldens(rows),
      eigencurvePlots("upwind DG", rows),
    ];
  },
});
