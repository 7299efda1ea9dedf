// Why the density converges more slowly than N + 1 in viscous channels, with no boundary in sight.
import { interiorPenalty, localDg } from "../../../schemes/dg/viscous_schemes.ts";
import { convergence, defineCase, golden, value } from "../../engine/authoring.ts";
import { slowGasDensityError } from "../../references/slow_gas_density.ts";
import { type GasStudy, primitiveNorms, settleGas } from "./gas_study.ts";
import { wave } from "./study.ts";

interface SetUp {
  readonly name: string;
  /** The mean velocity. */
  readonly stream?: number;
  readonly changes?: Partial<GasStudy>;
  /** The order, less N. */
  readonly gain: number;
  readonly because: string;
}

const SET_UPS: readonly SetUp[] = [{
  name: "interior penalty, nearly at rest",
  gain: 0,
  because: "the pressure balances the viscous stress of the velocity's error, which is of order N",
}, {
  name: "interior penalty, in a stream",
  stream: 0.5,
  gain: 1,
  because: "the stream carries the error to a face, where it is damped, in a time of order h",
}, {
  name: "LDG, nearly at rest",
  changes: { scheme: { viscousScheme: localDg() }, stiffness: 2.5 },
  gain: 1,
  because: "LDG's velocity error is orthogonal to degree N − 1, so it compresses nothing",
}, {
  name: "no viscosity, nearly at rest",
  changes: { viscosity: 0 },
  gain: 1,
  because: "there is no viscous stress for the pressure to balance",
}];

export default defineCase({
  id: "dg/slow-gas-density",
  claim: "Interior penalty costs the density one order in a slow gas, by the predicted amount",
  tags: ["dg", "dg-taylor-green", "manufactured"],
  params: { amplitude: 0.002, viscosity: 0.01, endTime: 0.05, sizes: [16, 32, 64] },
  run({ amplitude, sizes, ...params }) {
    const degree = 3;
    const uniform = wave(1, 0, [0], [0]);
    return SET_UPS.map(({ name, stream = 0, changes, gain, because }) => {
      const velocity = [wave(stream, amplitude, [2 * Math.PI], [0])];
      const study: GasStudy = {
        ...{ ...params, degree, dimension: 1, nodes: "gauss", periodic: true },
        gas: { density: uniform, velocity, temperature: uniform },
        scheme: { viscousScheme: interiorPenalty() },
        ...changes,
      };
      const errors = sizes.map((size) => primitiveNorms(settleGas(study, size)).density);
      const maxError = gain === 0 ? 3e-10 : 1e-10;
      return [
        convergence(name, { sizes, errors, order: degree + gain, within: 0.2, maxError, because }),
        golden(`${name}, errors`, {
          observed: errors,
          reference: 0,
          relative: 1e-3,
          floor: 5e-13,
          because: "the least errors are a thousand times round-off",
        }),
        gain > 0 ? [] : value("its finest error, against the leading term", {
          observed: errors.at(-1)!,
          expected: slowGasDensityError(amplitude, params.viscosity, 1 / sizes.at(-1)!),
          relative: 0.05,
          evidence: "exact",
          tied: true,
          because: "the order is within 0.1 of N here, so the terms that follow are a few percent",
        }),
      ];
    });
  },
});
