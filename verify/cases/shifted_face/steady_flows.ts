// Steady flows past a body, each mesh starting from the flow on the one before.
import { noSlipBoundary } from "../../../schemes/dg/equations/gas_boundaries.ts";
import { elementFinder } from "../../../schemes/dg/immersed/location.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgSpace, positionOf } from "../../../schemes/dg/space.ts";
import { colouredJacobian } from "../../../schemes/numerics/differentiation/jacobian.ts";
import { sparseLu } from "../../../schemes/numerics/sparse/factorisation.ts";
import { addSparse, sparseDiagonal } from "../../../schemes/numerics/sparse/sparse_matrix.ts";
import { type BodyFlow, bodyFlow, type BodyOptions, flowOperator } from "./bluff_body.ts";
import { converge, type NewtonKrylovOptions } from "./newton_krylov.ts";

/** First-order finite volumes, with a cell round each node, whose factors cost far less than DG's. */
function subcellInverse(
  { operator: { space }, axes, options }: BodyFlow,
): NewtonKrylovOptions["invert"] {
  const unknowns = space.dimension + 2;
  const inFlowMesh = elementFinder(space.mesh);
  const subdivided = (edges: readonly number[]): number[] =>
    edges.flatMap((edge, i) => {
      let at = edges[i - 1];
      return i === 0 ? [edge] : space.basis.weights.map((w) => at += w * (edge - edges[i - 1]) / 2);
    });
  const mesh = createDgMesh({
    axes: axes.map((edges) => ({ edges: subdivided(edges) })),
    keep: (lower, upper) => inFlowMesh(lower.map((x, k) => (x + upper[k]) / 2)) !== undefined,
  });
  const cells = createDgSpace(mesh, { degree: 0, nodes: "gauss" });
  const volumes = flowOperator(cells, options, () => noSlipBoundary());
  const jacobian = colouredJacobian(volumes.residual, volumes.jacobianPattern());
  const findCell = elementFinder(mesh);
  const cellOf = Int32Array.from(space.weights, (_, node) => findCell(positionOf(space, node))!);
  const places = new Int32Array(unknowns * space.nodeCount)
    .map((_, i) => unknowns * cellOf[Math.floor(i / unknowns)] + i % unknowns);
  const work = new Float64Array(places.length);
  const toCells = (values: Float64Array): Float64Array => {
    for (let i = 0; i < places.length; i++) work[places[i]] = values[i];
    return work;
  };
  return (state, timeStep) => {
    const inertia = sparseDiagonal(new Float64Array(places.length).fill(1 / timeStep));
    const implicit = addSparse(inertia, -1, jacobian(toCells(state)));
    const { solve } = sparseLu(implicit);
    return (r, z) => {
      solve(toCells(r), work);
      for (let i = 0; i < places.length; i++) z[i] = work[places[i]];
    };
  };
}

export function steadyFlow(options: BodyOptions, from?: BodyFlow): BodyFlow {
  const flow = bodyFlow(options, from);
  converge(flow.operator, flow.state, {
    invert: subcellInverse(flow),
    timeStep: from ? Infinity : 3,
    tolerance: 1e-6,
  });
  return flow;
}

/** A flow for each number of elements across the body. */
export function refinedFlows(
  options: Omit<BodyOptions, "across">,
  levels: readonly number[],
): BodyFlow[] {
  const flows: BodyFlow[] = [];
  for (const across of levels) flows.push(steadyFlow({ ...options, across }, flows.at(-1)));
  return flows;
}

/** The tolerance of a golden that comes from one of these flows. */
export const SAME_FLOW = { relative: 2e-4, because: "Newton's method stops at a residual of 1e-6" };
