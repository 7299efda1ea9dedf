import {
  noSlipBoundary,
  pressureOutflowBoundary,
  subsonicInflowBoundary,
  symmetryBoundary,
} from "../../../schemes/dg/equations/gas_boundaries.ts";
import type { DgFunction } from "../../../schemes/dg/fields.ts";
import type { DgQuantity } from "../../../schemes/dg/point.ts";
import { interiorPenalty, localDg } from "../../../schemes/dg/viscous_schemes.ts";
import { defineCase } from "../../engine/authoring.ts";
import { waveValue, type WavyGas } from "../../references/manufactured_waves.ts";
import { gasError, type GasStudy, primitiveNorms, settleGas } from "./gas_study.ts";
import { bulged, orderStudy, wave } from "./study.ts";

const { PI } = Math;
const [ODD, EVEN] = [0, PI / 2];

/** Even about y = 0 but for v, and with v = 0 and no heat flux on y = 1, where u and T vary. */
const CHANNEL: WavyGas = {
  density: wave(1, 0.2, [2, 1.5], [0.3, EVEN]),
  velocity: [wave(0.5, 0.15, [1.6, 2.1], [1.1, EVEN]), wave(0, 0.12, [2.2, PI], [0.6, ODD])],
  temperature: wave(1, 0.15, [1.8, PI], [1.5, EVEN]),
};

/** At rest on y = 0 and y = 1, with heat crossing both. */
const HEATED: WavyGas = {
  density: wave(1, 0.2, [2, 1.5], [0.3, 0.8]),
  velocity: [wave(0, 0.5, [1, PI], [1.1, ODD]), CHANNEL.velocity[1]],
  temperature: wave(1, 0.15, [1.8, 2], [1.5, 0.4]),
};

/** Between slip walls, with no heat flux on x = 0 and no viscous flux at all on x = 1. */
const DUCT: WavyGas = {
  density: CHANNEL.density,
  velocity: [wave(0.5, 0.1, [PI, PI], [EVEN, EVEN]), wave(0, 0.1, [PI, PI], [ODD, ODD])],
  temperature: wave(1, 0.15, [PI, PI], [EVEN, EVEN]),
};

function velocityOf(gas: WavyGas): DgQuantity {
  const velocity: DgFunction = (x) => gas.velocity.map((part) => waveValue(part, x));
  return (point) => point.given(velocity);
}

function throughFlow(gas: WavyGas): GasStudy["boundaries"] {
  const density = (x: readonly number[]): number => waveValue(gas.density, x);
  const pressure: DgFunction = (x) => density(x) * waveValue(gas.temperature, x);
  return (equation) => ({
    xMin: subsonicInflowBoundary(equation, {
      density: (point) => point.given(density)[0],
      velocity: velocityOf(gas),
    }),
    xMax: pressureOutflowBoundary(equation, { pressure: (point) => point.given(pressure)[0] }),
    yMin: symmetryBoundary(),
    yMax: symmetryBoundary(),
  });
}

const wallTemperature: DgFunction = (x) => waveValue(HEATED.temperature, x);
const heatedWall = noSlipBoundary({ temperature: (point) => point.given(wallTemperature)[0] });

const SET_UPS: Record<string, Pick<GasStudy, "gas" | "viscosity" | "boundaries">> = {
  "subsonic inflow, pressure outflow and slip walls": {
    gas: CHANNEL,
    viscosity: 0,
    boundaries: throughFlow(CHANNEL),
  },
  "viscous inflow and outflow": { gas: DUCT, viscosity: 0.01, boundaries: throughFlow(DUCT) },
  "symmetry and a sliding adiabatic wall": {
    gas: CHANNEL,
    viscosity: 0.01,
    boundaries: () => ({
      yMin: symmetryBoundary(),
      yMax: noSlipBoundary({ velocity: velocityOf(CHANNEL) }),
    }),
  },
  "walls of given temperature": {
    gas: HEATED,
    viscosity: 0.01,
    boundaries: () => ({ yMin: heatedWall, yMax: heatedWall }),
  },
};

const OPTIMAL = { within: 0.2, because: "these meshes are not quite asymptotic" };

const DIFFUSED = {
  within: 0.3,
  because: "these meshes are not quite asymptotic, yet the loss of half an order would fail",
};

const WITH_DENSITY = {
  within: 0.2,
  orHigher: true,
  because: "under interior penalty the density passes from order N to N + 1 as the flow across " +
    "the faces gets faster (see dg/slow-gas-density), and in two of these channels it is between",
};

export default defineCase({
  id: "dg/gas-boundaries",
  claim: "Walls, symmetry planes, inflow and outflow keep the order of the interior scheme",
  tags: ["dg", "dg-taylor-green", "manufactured"],
  params: { degree: 3, endTime: 0.2 },
  tiers: {
    quick: { sizes: [6, 8, 12], alsoLocalDg: false },
    full: { sizes: [4, 8, 16], alsoLocalDg: true },
  },
  run({ sizes, alsoLocalDg, ...params }) {
    const scheme = { viscousScheme: interiorPenalty() };
    const shared = { ...params, scheme, dimension: 2, nodes: "gauss", map: bulged } as const;
    return Object.entries(SET_UPS).map(([name, setUp]) => {
      const study = { ...shared, ...setUp };
      // The duct has shorter waves than the other two flows.
      const claim = {
        sizes,
        order: params.degree + 1,
        maxError: setUp.gas === DUCT ? 3e-6 : 1.5e-6,
      };
      if (setUp.viscosity === 0) {
        return orderStudy(name, { ...claim, ...OPTIMAL }, (size) => gasError(study, size));
      }
      const runs = new Map(sizes.map((size) => [size, settleGas(study, size)]));
      const local = { ...study, scheme: { viscousScheme: localDg() }, stiffness: 2.5 };
      return [
        orderStudy(
          name,
          { ...claim, ...WITH_DENSITY, order: params.degree + 0.5 },
          (size) => runs.get(size)!.error,
        ),
        (["velocity", "temperature"] as const).map((variable) =>
          orderStudy(
            `${name}, ${variable}`,
            { ...claim, ...DIFFUSED },
            (size) => primitiveNorms(runs.get(size)!)[variable],
          )
        ),
        alsoLocalDg
          ? orderStudy(`${name}, LDG`, { ...claim, ...OPTIMAL }, (size) => gasError(local, size))
          : [],
      ];
    });
  },
});
