import { blochModes } from "../../../schemes/analysis/bloch_modes.ts";
import { primaryMode } from "../../../schemes/analysis/primary_curve.ts";
import { cgBlochScheme } from "../../../schemes/cg/symbol.ts";
import { modulus, subtract } from "../../../schemes/numerics/complex.ts";
import { bound, defineCase, value } from "../../engine/authoring.ts";
import { exactModifiedWavenumber, moura2016 } from "../../references/moura_2016.ts";
import { eigencurvePlots } from "./eigencurve_plots.ts";
import { evenlySpaced, resolutionGoldens, resolutionOf, setDistance, TAGS } from "./measures.ts";

export default defineCase({
  id: "dispersion/replication",
  claim: "Each secondary mode of viscous CG is the primary curve shifted by a multiple of 2π",
  source: moura2016,
  tags: TAGS,
  params: { degrees: [3, 4, 6], peclet: 10, samples: 24 },
  run({ degrees, peclet, samples }) {
    const rows = degrees.map((degree) => resolutionOf(degree, cgBlochScheme({ degree, peclet })));
    const labels = rows.map(({ label }) => label);
    const distances = rows.map(({ degree, curve }) =>
      Math.max(
        ...evenlySpaced(-3, 3, samples).map((kh) => {
          const aliases = Array.from({ length: degree }, (_, m) => kh + 2 * Math.PI * m);
          const replicas = aliases.map((alias) => primaryMode(curve, alias));
          return setDistance(replicas, blochModes(curve.scheme, kh));
        }),
      )
    );
    const longWave = 0.1;
    return [
      bound("largest distance between the replicas (eq. 31) and the modes", {
        observed: distances,
        labels,
        atMost: 1e-10,
        evidence: "exact",
        because: "a curve that visits each mode once leaves only round-off",
      }),
      bound(`distance of the primary mode from the exact k*h (eq. 32) at kh = ${longWave}`, {
        observed: rows.map(({ degree, curve }) => {
          const exact = exactModifiedWavenumber(longWave, degree, peclet);
          return modulus(subtract(primaryMode(curve, longWave), exact));
        }),
        labels,
        atMost: 1e-10,
        evidence: "exact",
        tied: true,
        because: "from P = 3 the discretisation error of so long a wave is below 1e-11",
      }),
      value("damping of the shortest wave", {
        observed: rows.map(({ damping }) => damping),
        expected: [5.6523, 9.3140, 20.3197],
        labels,
        absolute: 1e-4,
        evidence: "cross-check",
        because: "an independent implementation gives four decimals",
      }),
      resolutionGoldens(rows),
      rows.map((row) =>
        eigencurvePlots(`CG, ${row.label}, Pe* = ${peclet}`, [row], { peclet, secondary: true })
      ),
    ];
  },
});
