import { requireFinite } from "../../numerics/errors.ts";
import type { FourierAxis } from "./axis.ts";
import { AXES_3D, type HpVectorFunction3d, type Triple, triple } from "./problem.ts";

/** Turns vector functions into Fourier series at fixed points of the section. */
export class Tabulator {
  /** The values on the planes, from the last call. */
  readonly values: Triple;

  constructor(
    readonly axis: FourierAxis,
    readonly points: { readonly x: ArrayLike<number>; readonly y: ArrayLike<number> },
  ) {
    this.values = triple(() => new Float64Array(points.x.length * axis.planes.length));
  }

  /** Overwrites `series`. `what` names the function in an error. */
  tabulate(series: Triple, what: string, f: HpVectorFunction3d, time: number): void {
    const { axis, points: { x, y }, values } = this;
    for (let k = 0, at = 0; k < x.length; k++) {
      for (let j = 0; j < axis.planes.length; j++, at++) {
        const vector = f(x[k], y[k], axis.planes[j], time);
        for (let c = 0; c < 3; c++) values[c][at] = vector[c];
      }
    }
    for (const c of AXES_3D) {
      requireFinite(what, values[c]);
      axis.fromPlanes(series[c], values[c]);
    }
  }
}
