// A sine wave that steepens into a standing shock, and what every Burgers case measures of it.
import type { MarchOptions1d } from "../../../schemes/cg/march.ts";
import { bound, type Finding, golden, plot, value } from "../../engine/authoring.ts";
import { burgersSine, burgersSineEnergy } from "../../references/burgers_sine.ts";
import type { BurgersMeasures } from "../../references/karamanos_karniadakis_2000.ts";

/** A solver of Burgers' equation with period 2. */
export interface BurgersSolver {
  project(u: (x: number) => number): Float64Array;
  advance(initial: Float64Array, options: MarchOptions1d): Float64Array;
  evaluate(state: Float64Array, x: number): number;
  energy(state: Float64Array): number;
}

export interface Steepening extends Pick<MarchOptions1d, "timeScheme"> {
  readonly endTime: number;
  readonly timeStep: number;
  /** Where the shock forms, 1 by default. */
  readonly shockAt?: number;
  /** The errors are measured at the midpoints of this many equal cells, 4000 by default. */
  readonly samples?: number;
}

export interface ShockRun extends BurgersMeasures {
  readonly label: string;
  readonly peak: number;
  readonly exactEnergy: number;
  readonly points: readonly number[];
  readonly values: readonly number[];
  readonly exact: readonly number[];
}

export function steepen(label: string, solver: BurgersSolver, run: Steepening): ShockRun {
  const { endTime, timeStep, timeScheme, shockAt = 1, samples = 4000 } = run;
  const points = Array.from({ length: samples }, (_, j) => -1 + (2 * j + 1) / samples);
  const fromCentre = (x: number): number => x - shockAt + 1;
  const state = solver.advance(
    solver.project((x) => Math.sin(Math.PI * fromCentre(x))),
    { duration: endTime, steps: Math.round(endTime / timeStep), timeScheme },
  );
  const values = points.map((x) => solver.evaluate(state, x));
  const exact = points.map((x) => burgersSine(fromCentre(x), endTime));
  const errors = values.map((u, j) => Math.abs(u - exact[j]));
  return {
    label,
    energy: solver.energy(state),
    l1: errors.reduce((sum, error) => sum + error) * 2 / samples,
    far: Math.max(...errors.filter((_, j) => Math.cos(Math.PI * fromCentre(points[j])) > 0)),
    peak: Math.max(...values),
    exactEnergy: burgersSineEnergy(endTime),
    points,
    values,
    exact,
  };
}

const NAMES = { energy: "energy", l1: "L1 error", far: "largest error away from the shock" };

function column(
  runs: readonly ShockRun[],
  measure: keyof BurgersMeasures,
): { observed: number[]; labels: string[] } {
  return { observed: runs.map((run) => run[measure]), labels: runs.map(({ label }) => label) };
}

/** `rounding` is half a unit in the last digit of an expected error, where that exceeds 2%. */
export function againstIndependent(
  runs: readonly ShockRun[],
  expected: readonly BurgersMeasures[],
  rounding?: number,
): Finding {
  return (["energy", "l1", "far"] as const).map((measure) =>
    value(`${NAMES[measure]} against an independent implementation`, {
      ...column(runs, measure),
      expected: expected.map((row) => row[measure]),
      evidence: "cross-check",
      ...measure === "energy"
        ? { absolute: 1e-5, because: "the discretisation is the same but for the time step" }
        : {
          relative: 0.02,
          absolute: rounding,
          because:
            "the error depends on the points that sample it, and is given to as few as two digits",
        },
    })
  );
}

/** Checks that SVV takes out the energy that the shock should. */
export function entropyEnergy(runs: readonly ShockRun[], relative: number): Finding {
  return value("energy against the entropy solution's", {
    ...column(runs, "energy"),
    expected: runs[0].exactEnergy,
    relative,
    evidence: "exact",
    tied: true,
    because: "the smeared shock and the ripples beside it hold a little energy of their own",
  });
}

export function conservedEnergy({ energy }: ShockRun): Finding {
  return bound("energy lost without SVV", {
    observed: Math.abs(0.5 - energy),
    atMost: 1e-5,
    evidence: "exact",
    tied: true,
    because: "with exact integration only the time steps can change the energy",
  });
}

export function shockGoldens(runs: readonly ShockRun[]): Finding {
  return (["energy", "l1"] as const).map((measure) =>
    golden(NAMES[measure], {
      ...column(runs, measure),
      reference: measure === "energy" ? runs[0].exactEnergy : 0,
      relative: 1e-8,
      because: "SVV damps round-off, so it does not grow over the run",
    })
  );
}

export function profiles(title: string, runs: readonly ShockRun[]): Finding {
  const thinned = (all: readonly number[]): number[] =>
    all.filter((_, j) => j % Math.ceil(all.length / 800) === 0);
  const x = thinned(runs[0].points);
  return plot(title, {
    x: { label: "x" },
    y: { label: "u" },
    series: [
      ...runs.map(({ label, values }) => ({ label, x, y: thinned(values) })),
      { label: "entropy solution", x, y: thinned(runs[0].exact), style: "reference" },
    ],
  });
}
