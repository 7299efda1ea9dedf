import { splitForm } from "../../../schemes/dg/forms.ts";
import { interiorPenalty } from "../../../schemes/dg/viscous_schemes.ts";
import { chandrashekarFlux, pirozzoliFlux } from "../../../schemes/physics/euler_fluxes.ts";
import {
  laxFriedrichsDissipation,
  lowDissipationRoe,
} from "../../../schemes/physics/gas_dissipation.ts";
import { defineCase } from "../../engine/authoring.ts";
import type { Case } from "../../engine/case.ts";
import { gasError, type GasStudy, OBLIQUE_GAS } from "./gas_study.ts";
import { bent, orderStudy } from "./study.ts";

type Variant = Pick<GasStudy, "nodes" | "flow" | "scheme">;

interface CurvedStudy {
  readonly id: string;
  readonly dimension: number;
  readonly viscosity: number;
  readonly degree: number;
  readonly sizes: { readonly quick: number[]; readonly full: number[] };
  readonly maxError: number;
  readonly variants: Readonly<Record<string, Variant>>;
}

const GAUSS: Variant = { nodes: "gauss" };
const PIROZZOLI: Variant = { flow: { twoPointFlux: pirozzoliFlux }, scheme: { form: splitForm } };

function curvedCase(study: CurvedStudy): Case {
  const { id, dimension, viscosity, degree, sizes, maxError, variants } = study;
  const equations = viscosity > 0 ? "Navier–Stokes" : "Euler";
  return defineCase({
    id,
    claim: `The ${equations} equations converge at order N + 1 on curved ${dimension}D elements`,
    tags: ["dg", "dg-taylor-green", "manufactured"],
    params: { degree, viscosity, endTime: 0.2 },
    tiers: { quick: { sizes: sizes.quick }, full: { sizes: sizes.full } },
    run: ({ sizes, ...params }) =>
      Object.entries(variants).map(([name, variant]) =>
        orderStudy(name, {
          sizes,
          order: params.degree + 1,
          within: 0.35,
          maxError,
          because:
            "these meshes are not quite asymptotic, yet the loss of half an order would fail",
        }, (size) =>
          gasError({ ...params, ...variant, dimension, gas: OBLIQUE_GAS, map: bent }, size))
      ),
  });
}

export default [
  curvedCase({
    id: "dg/euler-curved-2d",
    dimension: 2,
    viscosity: 0,
    degree: 3,
    sizes: { quick: [3, 6, 12], full: [6, 12, 24, 48] },
    maxError: 1.2e-6,
    variants: {
      "Gauss, weak form, Roe": GAUSS,
      "Pirozzoli, Roe": PIROZZOLI,
      "Chandrashekar, Lax–Friedrichs": {
        ...PIROZZOLI,
        flow: { twoPointFlux: chandrashekarFlux, dissipation: laxFriedrichsDissipation },
      },
    },
  }),
  curvedCase({
    id: "dg/euler-curved-3d",
    dimension: 3,
    viscosity: 0,
    degree: 2,
    sizes: { quick: [3, 4, 6], full: [4, 8, 16] },
    maxError: 6e-4,
    variants: { "Gauss, weak form, Roe": GAUSS, "Pirozzoli, Roe": PIROZZOLI },
  }),
  curvedCase({
    id: "dg/navier-stokes-curved-2d",
    dimension: 2,
    viscosity: 0.01,
    degree: 3,
    sizes: { quick: [2, 4, 8], full: [4, 8, 16] },
    maxError: 7e-6,
    variants: {
      "Gauss, weak form, interior penalty": {
        ...GAUSS,
        scheme: { viscousScheme: interiorPenalty() },
      },
      "Pirozzoli, L²Roe, BR1": {
        ...PIROZZOLI,
        flow: { twoPointFlux: pirozzoliFlux, dissipation: lowDissipationRoe },
      },
    },
  }),
  curvedCase({
    id: "dg/navier-stokes-curved-3d",
    dimension: 3,
    viscosity: 0.01,
    degree: 2,
    sizes: { quick: [3, 4, 6], full: [4, 8, 16] },
    maxError: 6e-4,
    variants: { "Gauss, weak form, BR1": GAUSS, "Pirozzoli, Roe, BR1": PIROZZOLI },
  }),
];
