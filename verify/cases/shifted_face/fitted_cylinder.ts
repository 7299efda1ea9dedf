// The cylinder on a mesh that fits it, in the same box: a reference with no immersed boundary.
import { noSlipBoundary } from "../../../schemes/dg/equations/gas_boundaries.ts";
import { dgInterpolate } from "../../../schemes/dg/fields.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgSpace } from "../../../schemes/dg/space.ts";
import { colouredJacobian } from "../../../schemes/numerics/differentiation/jacobian.ts";
import { solveSteadyState } from "../../../schemes/numerics/nonlinear/steady_state.ts";
import {
  type BodyOptions,
  flowOperator,
  RADIUS,
  slowingStream,
  type SolvedFlow,
} from "./bluff_body.ts";

const TAG_OF: Record<string, string> = { xMin: "yMin", xMax: "yMin", yMin: "dropped", yMax: "far" };

/** Half of an O-grid of degree 3, with 14 × 12 elements times `refinement` along each axis. */
export function fittedCylinder(options: BodyOptions, refinement = 1): SolvedFlow {
  const [side, behind] = options.extent;
  // Angles run from the front, and the box's corners lie on element edges.
  const corners = [0, Math.PI / 4, Math.PI - Math.atan(side / behind), Math.PI];
  const angles = [3, 7, 4].flatMap((share, k) => {
    const count = Math.round(share * refinement);
    return Array.from(
      { length: count },
      (_, i) => corners[k] + (corners[k + 1] - corners[k]) * i / count,
    );
  });
  const mesh = createDgMesh({
    axes: [{ edges: [...angles, Math.PI] }, {
      from: 0,
      to: 1,
      elements: Math.round(12 * refinement),
    }],
    map([angle, outwards]): number[] {
      const [x, y] = [-Math.cos(angle), Math.sin(angle)];
      const toBox = 1 / Math.max(-x / side, y / side, x / behind);
      const radius = RADIUS * (toBox / RADIUS) ** (outwards * (1 + outwards) / 2);
      return [radius * x, radius * y];
    },
    tag: (tag) => TAG_OF[tag],
  });
  const space = createDgSpace(mesh, { degree: 3, nodes: "gauss" });
  const fitted = { ...options, penalty: undefined, whole: false };
  const operator = flowOperator(space, fitted, () => noSlipBoundary());
  const jacobian = colouredJacobian(operator.residual, operator.jacobianPattern());
  const { state } = solveSteadyState(
    { residual: operator.residual.evaluate, jacobian },
    dgInterpolate(space, slowingStream(fitted)),
    { timeStep: 10, tolerance: 1e-8 },
  );
  return { options: fitted, operator, state };
}
