import { requireNonNegative } from "../../numerics/errors.ts";
import type { Point2d } from "../../numerics/mesh/point.ts";
import { kernelWeight } from "../../physics/svv_kernels.ts";
import type { FourierAxis } from "../fourier/axis.ts";
import { projectSeries } from "../fourier/field.ts";
import { ModeOperators, type ModeSolver } from "../fourier/mode_solver.ts";
import type { HpFourierProblem } from "../fourier/problem.ts";
import { ConformationBoundary, requireNoInflow } from "./conformation_boundary.ts";
import { ConformationPoints } from "./conformation_points.ts";
import { type HpPolymer, polymerSettings, storeTensor, XX } from "./polymer.ts";
import { RateHistory } from "./rate_history.ts";

/** A symmetric tensor as a function of position and time: xx, xy, yy, xz, yz and zz. */
export type HpTensorFunction3d = (
  x: number,
  y: number,
  z: number,
  time: number,
) => ArrayLike<number>;

/** The polymer in a 3D flow. Its `svv` acts in the (x, y) plane. */
export interface HpFourierPolymer extends HpPolymer<HpTensorFunction3d> {
  /** SVV on c along z: Fourier mode m is diffused by `viscosity` times `kernel(m, modes − 1)`. */
  readonly fourierSvv?: HpFourierProblem["fourierSvv"];
}

type Arrays = readonly Float64Array[];

/** `PlanarConformation` with a Fourier direction: all six entries, with products on the planes. */
export class FourierConformation {
  readonly points: ConformationPoints;
  /** By packed entry. */
  readonly coefficients: Arrays;
  readonly #boundary: ConformationBoundary;
  readonly #history: RateHistory;
  /** The first of two finds ĉ on the boundary. */
  readonly #solves: readonly ModeSolver[];
  readonly #positions: readonly Point2d[];
  readonly #series: Arrays;
  readonly #load: Float64Array;
  /** Each entry on every plane, at the points of a side and then at its two ends. */
  readonly #data: Arrays;

  constructor(readonly problem: HpFourierProblem, readonly polymer: HpFourierPolymer) {
    const { space, timeStep, boundaries = {} } = problem, { section, axis } = space;
    const { planes } = axis, { x, y } = section.points;
    const { order, holds } = polymerSettings(polymer);
    const positions = this.#positions = Array.from(x, (_, k): Point2d => [x[k], y[k]]);
    const { places, values } = this.points = new ConformationPoints(
      polymer.law,
      positions.length * planes.length,
      (k) => [...positions[Math.floor(k / planes.length)], planes[k % planes.length]],
    );
    const boundary = this.#boundary = new ConformationBoundary(section, boundaries, polymer);
    const solver = (held: boolean, { svv, fourierSvv }: Partial<HpFourierPolymer>): ModeSolver => {
      const damping = fourierSvvRates(axis, fourierSvv);
      return new ModeOperators(space, { diffusivity: 0, svv }, boundary.fixedSides(XX, held))
        .factor((mode) => 1 / timeStep + damping[mode]);
    };
    this.#solves = [...(holds ? [solver(false, {})] : []), solver(holds, polymer)];
    this.coefficients = places.map(() => new Float64Array(space.size));
    this.#history = new RateHistory(values, order, timeStep);
    this.#series = [0, 1, 2].map(() => space.pointSeries());
    this.#load = new Float64Array(space.size);
    const onSide = section.sideRule.points.length + 2;
    this.#data = places.map(() => new Float64Array(onSide * planes.length));
  }

  /** The coefficients of the L2 projection of values on the planes. */
  project(values: Float64Array): Float64Array {
    const { space } = this.problem, [series] = this.#series;
    space.axis.fromPlanes(series, values);
    return projectSeries(space, series);
  }

  /** Becomes the L2 projection of the initial conformation at `time`. */
  reset(time: number): void {
    const { values, law } = this.points;
    const atRest = law.steadyShear(0), { initial = () => atRest } = this.polymer;
    this.#tabulate("the initial conformation", initial, this.#positions, time, values);
    this.points.requireAdmissible();
    values.forEach((entry, e) => this.coefficients[e].set(this.project(entry)));
    this.#evaluate(time);
  }

  /** Remembers ∂c/∂t at `time`, given the velocity and its gradient on the planes. */
  record(velocity: Arrays, gradient: readonly Arrays[], time: number): void {
    const rates = this.#history.open(), { source } = this.polymer;
    if (source) this.#tabulate("the polymer's source", source, this.#positions, time, rates);
    this.points.addRate(velocity, gradient, rates);
  }

  advance(time: number): void {
    const { space } = this.problem, [value] = this.#series;
    this.#prescribe(time);
    this.coefficients.forEach((entry, e) => {
      space.axis.fromPlanes(value, this.#history.predict(e));
      space.integrate({ value }, this.#load);
      for (const solver of this.#solves) solver.solve(this.#load, entry);
    });
    this.#evaluate(time);
  }

  #prescribe(time: number): void {
    const { space: { axis }, boundaries } = this.problem, { lanes } = axis;
    for (const side of this.#boundary.others) {
      const condition = boundaries![side.tag];
      if (condition.kind !== "velocity") continue;
      for (const z of axis.planes) {
        requireNoInflow(side, (x, y) => condition.value(x, y, z, time), time);
      }
    }
    for (const { tag, points, ends, dofs, rule } of this.#boundary.inflow) {
      const given = this.polymer.inflow![tag], count = points.length;
      this.#tabulate("the polymer's inflow", given, [...points, ...ends], time, this.#data);
      const [series, line, fit] = [(count + 2) * lanes, count + 2, dofs.length]
        .map((length) => new Float64Array(length));
      this.coefficients.forEach((entry, e) => {
        axis.fromPlanes(series, this.#data[e]);
        for (let lane = 0; lane < lanes; lane++) {
          axis.lane(series, lane, line);
          rule.fit(line[count], line[count + 1], line, fit);
          dofs.forEach((dof, p) => entry[dof * lanes + lane] = fit[p]);
        }
      });
    }
  }

  #evaluate(time: number): void {
    const { space } = this.problem, { axis } = space, { values, slopes } = this.points;
    const [value, dx, dy] = this.#series;
    this.coefficients.forEach((entry, e) => {
      space.evaluate(entry, { value, dx, dy });
      axis.toPlanes(values[e], value);
      axis.toPlanes(slopes[0][e], dx);
      axis.toPlanes(slopes[1][e], dy);
      axis.slopeToPlanes(slopes[2][e], value);
    });
    this.points.tabulateDivergence(time);
  }

  #tabulate(
    what: string,
    tensor: HpTensorFunction3d,
    positions: readonly Point2d[],
    time: number,
    out: Arrays,
  ): void {
    let k = 0;
    for (const [x, y] of positions) {
      for (const z of this.problem.space.axis.planes) {
        storeTensor(what, tensor(x, y, z, time), this.points.places, out, k++);
      }
    }
  }
}

/** The rate at which SVV along z damps each Fourier mode. */
function fourierSvvRates(axis: FourierAxis, svv: HpFourierPolymer["fourierSvv"]): Float64Array {
  requireNonNegative("the Fourier SVV viscosity", svv?.viscosity ?? 0);
  return axis.wavenumbers.map((k, mode) =>
    svv && mode > 0 ? svv.viscosity * kernelWeight(svv.kernel, mode, axis.modes - 1) * k * k : 0
  );
}
