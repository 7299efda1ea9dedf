import { convergence, defineCase, type Finding, golden, value } from "../../engine/authoring.ts";
import {
  type Method,
  minionBrown1997,
  WAVE_ERRORS,
  WAVE_RATES,
} from "../../references/minion_brown_1997.ts";
import {
  fieldPicture,
  gridLabel,
  meanMagnitude,
  SCHEMES,
  TAGS,
  WAVE,
  WAVE_TIERS,
  waveError,
} from "./study.ts";

const FIVE_DIGITS = {
  relative: 0.001,
  because: "the paper specifies the scheme fully, and the independent errors have five digits",
};

const THREE_DIGITS = {
  relative: 0.005,
  because: "the independent errors have three digits, and come from the same choices where the " +
    "paper leaves the scheme open",
};

/** The order, the bound on the error times N to that order, and how closely the errors are known. */
const EXPECTED: Record<Method, { order: number; constant: number; digits: typeof FIVE_DIGITS }> = {
  "godunov-projection": { order: 2, constant: 9, digits: THREE_DIGITS },
  "upwind-vorticity": { order: 2, constant: 7, digits: THREE_DIGITS },
  "pressure-poisson": { order: 4, constant: 3500, digits: FIVE_DIGITS },
  "eno": { order: 4, constant: 2000, digits: THREE_DIGITS },
  "centred-vorticity": { order: 4, constant: 200, digits: FIVE_DIGITS },
  "pseudospectral": { order: 4, constant: 0.3, digits: FIVE_DIGITS },
};

function paperRate(method: Method, sizes: readonly number[], errors: readonly number[]): Finding {
  if (!sizes.includes(64) || !sizes.includes(128)) return [];
  return value("rate from 64² to 128²", {
    observed: Math.log2(errors[sizes.indexOf(64)] / errors[sizes.indexOf(128)]),
    expected: WAVE_RATES[method],
    absolute: 0.15,
    evidence: "published",
    because:
      "the paper's runs take other time steps, and it leaves the upwind schemes' details open",
  });
}

export default (Object.keys(EXPECTED) as Method[]).map((method) => {
  const { order, constant, digits } = EXPECTED[method];
  return defineCase({
    id: `wave/${method}`,
    claim: `The ${SCHEMES[method].name} scheme has order ${order} on the Taylor–Green ` +
      "travelling wave",
    source: minionBrown1997,
    tags: TAGS,
    params: WAVE,
    tiers: WAVE_TIERS,
    run({ sizes, ...wave }) {
      const fields = sizes.map((size) => waveError(method, size, wave));
      const errors = fields.map(meanMagnitude);
      const labels = sizes.map(gridLabel);
      return [
        convergence("mean error in u", {
          sizes,
          errors,
          order,
          within: 0.2,
          maxError: Number((constant / Math.max(...sizes) ** order).toPrecision(2)),
          because: "the fit includes the 16² grid, which is not yet asymptotic",
        }),
        paperRate(method, sizes, errors),
        value("errors of an independent implementation", {
          observed: errors,
          expected: sizes.map((size) => WAVE_ERRORS[method][size] ?? NaN),
          labels,
          evidence: "cross-check",
          ...digits,
        }),
        golden("errors", {
          observed: errors,
          labels,
          reference: 0,
          relative: 1e-7,
          because: "round-off in u, about 1e-14, is all that may move them",
        }),
        fieldPicture("Error in u", "u − exact", fields[Math.min(1, fields.length - 1)]),
      ];
    },
  });
});
