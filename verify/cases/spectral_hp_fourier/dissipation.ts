import type { HpFourierProblem } from "../../../schemes/spectral_hp/fourier/problem.ts";
import { HpFourierVelocityCorrection } from "../../../schemes/spectral_hp/fourier/velocity_correction.ts";
import { kineticEnergy } from "./measures.ts";

const TIME_STEP = 1e-6;

/** The rate at which a term removes kinetic energy from the initial field, per unit volume. */
export function addedDissipation(
  problem: Omit<HpFourierProblem, "timeStep">,
  term: Pick<HpFourierProblem, "svv" | "fourierSvv" | "closure">,
): number {
  const [without, withTerm] = [{}, term].map((added) => {
    const solver = new HpFourierVelocityCorrection({
      ...problem,
      ...added,
      timeStep: TIME_STEP,
      order: 1,
    });
    solver.step();
    return kineticEnergy(solver.flow());
  });
  return (without - withTerm) / TIME_STEP;
}
