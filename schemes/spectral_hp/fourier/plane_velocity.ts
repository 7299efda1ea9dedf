import type { Field } from "../../numerics/differentiation/field.ts";
import { dot } from "../../numerics/differentiation/scalar.ts";
import { Workspace } from "../../numerics/differentiation/workspace.ts";
import { AXES_3D, type Triple, triple } from "./problem.ts";
import type { HpFourierSpace } from "./space.ts";

/** A velocity and its gradient at every quadrature point of every plane, where products are formed. */
export class PlaneVelocity {
  readonly workspace: Workspace = new Workspace();
  /** The number of points on all planes together. */
  readonly count: number;
  /** ∂u_i/∂x_j in row i and column j. */
  readonly gradient: Triple<Triple<Field>>;
  readonly #velocity: Triple<Field>;
  readonly #products: Triple<Field>;
  readonly #multiply: () => void;
  readonly #dx: Float64Array;
  readonly #dy: Float64Array;

  constructor(readonly space: HpFourierSpace) {
    this.count = space.section.points.x.length * space.axis.planes.length;
    const vector = (): Triple<Field> => triple(() => this.workspace.field(this.count));
    this.gradient = triple(vector);
    this.#velocity = vector();
    this.#products = vector();
    this.#dx = space.pointSeries();
    this.#dy = space.pointSeries();
    this.#multiply = this.workspace.loop(this.count, (turn) => {
      const read = (fields: Triple<Field>) => fields.map((field) => turn.read(field)[0]);
      const velocity = read(this.#velocity);
      for (const c of AXES_3D) {
        turn.write(this.#products[c], [dot(velocity, read(this.gradient[c]))]);
      }
    });
  }

  /** Takes a velocity from its coefficients, and writes its series at the points to `series`. */
  load(coefficients: Triple, series: Triple): void {
    const { space } = this, dx = this.#dx, dy = this.#dy;
    for (const c of AXES_3D) {
      space.evaluate(coefficients[c], { value: series[c], dx, dy });
      space.axis.toPlanes(this.#velocity[c].values, series[c]);
      space.axis.toPlanes(this.gradient[c][0].values, dx);
      space.axis.toPlanes(this.gradient[c][1].values, dy);
      space.axis.slopeToPlanes(this.gradient[c][2].values, series[c]);
    }
  }

  /** Overwrites `series` with u·∇u at the quadrature points. */
  advection(series: Triple): void {
    this.#multiply();
    for (const c of AXES_3D) this.space.axis.fromPlanes(series[c], this.#products[c].values);
  }
}
