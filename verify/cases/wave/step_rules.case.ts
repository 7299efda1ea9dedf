import { startPeriodicFlow } from "../../../schemes/periodic/solver.ts";
import { defineCase, golden, value } from "../../engine/authoring.ts";
import {
  COURANT_NUMBERS,
  type Method,
  minionBrown1997,
} from "../../references/minion_brown_1997.ts";
import { SCHEMES, TAGS } from "./study.ts";

const METHODS = Object.keys(COURANT_NUMBERS) as Method[];
const EXPLICITLY_VISCOUS = METHODS.filter((method) =>
  method !== "godunov-projection" && method !== "pseudospectral"
);

const names = (methods: Method[]): string[] => methods.map((method) => SCHEMES[method].name);

export default defineCase({
  id: "wave/step-rules",
  claim:
    "Each periodic scheme takes the paper's time step, capped where its viscous term is explicit",
  source: minionBrown1997,
  tags: TAGS,
  params: { size: 16, u: 2, v: -3, viscosity: 0.01, largeViscosity: 1 },
  run({ size, u, v, viscosity, largeViscosity }) {
    const h = 1 / size;
    const stepOf = (method: Method, viscosity: number): number =>
      startPeriodicFlow(SCHEMES[method], { size, viscosity, velocity: () => [u, v] }).stableStep();
    const speed = (method: Method): number =>
      method === "godunov-projection"
        ? Math.max(Math.abs(u), Math.abs(v))
        : Math.abs(u) + Math.abs(v) + 2 * viscosity / h;
    const steps = METHODS.map((method) => stepOf(method, viscosity));
    const closeness = { relative: 1e-12, because: "in a uniform stream only round-off enters" };
    return [
      value("Δt by equations 16 and 17", {
        observed: steps,
        expected: METHODS.map((method) => COURANT_NUMBERS[method] * h / speed(method)),
        labels: names(METHODS),
        evidence: "published",
        ...closeness,
      }),
      value("ν Δt/h² when viscosity limits the step", {
        observed: EXPLICITLY_VISCOUS.map((method) =>
          largeViscosity * stepOf(method, largeViscosity) / h ** 2
        ),
        expected: 0.2,
        labels: names(EXPLICITLY_VISCOUS),
        evidence: "exact",
        tied: true,
        ...closeness,
        deviation: {
          published: EXPLICITLY_VISCOUS.map((method) => COURANT_NUMBERS[method] / 2),
          reason:
            "equation 16 tends to C/2, beyond the stability limits of these schemes' viscous " +
            "terms, which lie between 0.23 and 0.32",
        },
      }),
      golden("steps", { observed: steps, labels: names(METHODS), ...closeness }),
    ];
  },
});
