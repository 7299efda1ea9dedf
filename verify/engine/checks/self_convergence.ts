import { finestFirst, GCI_MEANINGS, type GciDiagnosis, gridConvergence } from "../richardson.ts";
import type { CheckResult, Diagnosis } from "../results.ts";
import type { Check } from "./check.ts";
import { convergence, type ConvergenceOptions } from "./convergence.ts";
import { entriesOf } from "./numbers.ts";

/** Options of {@link selfConvergence}. `maxError` bounds the distance from the extrapolated value. */
export interface SelfConvergenceOptions extends Omit<ConvergenceOptions, "errors"> {
  /** A quantity, such as a drag coefficient, at each level. */
  readonly values: ArrayLike<number>;
}

const AS_STUDY: Record<GciDiagnosis, Diagnosis> = {
  "monotonic": "converging",
  "oscillatory": "oscillatory",
  "divergent": "divergent",
  "identical": "plateau",
  "non-finite": "non-finite",
};

/**
 * Checks the order at which a quantity settles when its exact value is unknown. The errors are
 * distances from the Richardson extrapolation of the three finest levels. It cannot tell that a
 * solver converges to the wrong answer.
 */
export function selfConvergence(name: string, options: SelfConvergenceOptions): Check {
  const { values: given, ...gate } = options;
  const values = entriesOf(given);
  const levels = entriesOf(gate.sizes ?? gate.spacings ?? gate.timeSteps ?? []);
  // `convergence` rejects these, and says why.
  if (levels.length < 3 || levels.length !== values.length) {
    return convergence(name, { ...gate, errors: values.map(Math.abs) });
  }
  const grids = levels.map((level, i) => ({ h: gate.sizes ? 1 / level : level, value: values[i] }));
  const { diagnosis, extrapolated, order } = gridConvergence(grids);
  const [finest, next] = finestFirst(grids).map(({ value }) => value);
  if (diagnosis === "monotonic") {
    const side = Math.sign(next - finest);
    return convergence(name, {
      ...gate,
      errors: values.map((value) => side * (value - extrapolated!)),
    });
  }

  const check = convergence(name, {
    ...gate,
    errors: values.map((value) => Math.abs(value - finest)),
  });
  const failed = (result: CheckResult): CheckResult =>
    result.status === "skipped" ? result : {
      ...result,
      status: "fail",
      observed: order,
      message: `expected order ${gate.order}; ${GCI_MEANINGS[diagnosis]} (values ${
        values.join(", ")
      })`,
      study: { ...result.study!, diagnosis: AS_STUDY[diagnosis] },
    };
  return { result: failed(check.result), explored: failed(check.explored) };
}
