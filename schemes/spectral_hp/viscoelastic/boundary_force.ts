import { multiplyVector } from "../../numerics/dense/product.ts";
import type { Point2d } from "../../numerics/mesh/point.ts";
import { type BoundarySide, boundarySides } from "../boundary.ts";
import { type PointValues, pointValues } from "../element_geometry.ts";
import type { HpField } from "../field.ts";
import { AXES, type Components, type HpFlow, type HpFlowProblem } from "../flow_problem.ts";
import { gather } from "../space.ts";

/** All that the momentum equation holds at one time. */
export interface MomentumState extends HpFlow {
  readonly time: number;
  /** The coefficients of ∂u/∂t. */
  readonly acceleration: Components;
  readonly extraStress: Readonly<Record<"xx" | "xy" | "yy", HpField>>;
}

/** How to tabulate a field and its gradient on one set of points. */
type Tabulate = (field: HpField) => PointValues;

/** The rows of σ = −pI + ν(∇u + ∇uᵀ) + the extra stress. */
function totalStress(state: MomentumState, viscosity: number, at: Tabulate): Float64Array[][] {
  const [u, v, { value: p }] = [state.u, state.v, state.pressure].map(at);
  const { xx, xy, yy } = state.extraStress;
  const shear = at(xy).value.map((extra, k) => extra + viscosity * (u.dy[k] + v.dx[k]));
  return [
    [at(xx).value.map((extra, k) => extra - p[k] + 2 * viscosity * u.dx[k]), shear],
    [shear, at(yy).value.map((extra, k) => extra - p[k] + 2 * viscosity * v.dy[k])],
  ];
}

function onSide(side: BoundarySide): Tabulate {
  const gradient = side.gradientMatrices();
  return ({ coefficients }) => {
    const local = gather(side.element, coefficients, new Float64Array(side.element.dofs.length));
    const [dx, dy] = gradient.map((matrix) => multiplyVector(matrix, local));
    return { value: side.trace(coefficients, new Float64Array(dx.length)), dx, dy };
  };
}

/**
 * The force of the fluid on the boundary `tag`, −∫ σ·n ds. It comes from the momentum equation
 * tested with a function that is 1 there, which converges faster than σ on the boundary does.
 */
export function boundaryForce(problem: HpFlowProblem, state: MomentumState, tag: string): Point2d {
  const { space, viscosity, force, advection = true, boundaries = {} } = problem;
  if (!space.mesh.tags.includes(tag)) {
    throw new RangeError(
      `the mesh has no boundary "${tag}"; it has ${space.mesh.tags.join(", ") || "none"}`,
    );
  }
  const { x, y } = space.points;
  const inside: Tabulate = ({ coefficients }) => {
    const values = pointValues(x.length);
    space.evaluate(coefficients, values);
    return values;
  };
  const velocity = [state.u, state.v].map(inside);
  const stress = totalStress(state, viscosity, inside);
  // For each mode w this is ∮ w σ·n ds, over the whole boundary.
  const reactions = AXES.map((axis) => {
    const { dx, dy } = velocity[axis];
    const inertia = inside({ space, coefficients: state.acceleration[axis] }).value.map((rate, k) =>
      rate + (advection ? velocity[0].value[k] * dx[k] + velocity[1].value[k] * dy[k] : 0) -
      (force?.(x[k], y[k], state.time)[axis] ?? 0)
    );
    return space.integrate({ value: inertia, dx: stress[axis][0], dy: stress[axis][1] });
  });

  const sides = boundarySides(space);
  const endsOf = ({ dofs }: BoundarySide): number[] => [dofs[0], dofs.at(-1)!];
  const vertices = new Set(sides.filter((side) => side.tag === tag).flatMap(endsOf));
  // The test function reaches one side into each adjoining boundary, whose share is taken off.
  for (const side of sides) {
    if (side.tag === tag || !endsOf(side).some((vertex) => vertices.has(vertex))) continue;
    const rows = totalStress(state, viscosity, onSide(side));
    if (boundaries[side.tag].kind === "symmetry") rows[0][1].fill(0);
    rows.forEach(([inX, inY], axis) => {
      const traction = inX.map((entry, k) =>
        entry * side.normals[k][0] + inY[k] * side.normals[k][1]
      );
      side.addLoad(-1, traction, reactions[axis]);
    });
  }
  const [alongX, alongY] = reactions.map((reaction) =>
    [...vertices].reduce((sum, vertex) => sum - reaction[vertex], 0)
  );
  return [alongX, alongY];
}
