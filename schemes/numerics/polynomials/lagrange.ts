import { requireFinite, requireInteger } from "../errors.ts";
import { type Matrix, matrix } from "../matrix.ts";

/** The weights 1 / Π (x_j − x_k) of the barycentric formula (Berrut and Trefethen 2004). */
export function barycentricWeights(nodes: ArrayLike<number>): Float64Array {
  requireInteger("the number of nodes", nodes.length, 1);
  requireFinite("the nodes", nodes);
  return Float64Array.from(nodes, (node, j) => {
    let product = 1;
    for (let k = 0; k < nodes.length; k++) {
      if (k === j) continue;
      if (nodes[k] === node) throw new RangeError(`nodes must differ, but ${node} occurs twice`);
      product *= node - nodes[k];
    }
    return 1 / product;
  });
}

/** Entry (i, j) is the Lagrange polynomial of node j at target i: values at nodes to targets. */
export function interpolationMatrix(nodes: ArrayLike<number>, targets: ArrayLike<number>): Matrix {
  requireFinite("the targets", targets);
  const weights = barycentricWeights(nodes);
  // The product form needs no special case at a node, and stays accurate outside the nodes.
  return matrix(targets.length, nodes.length, (i, j) => {
    if (targets[i] === nodes[j]) return 1;
    let product = 1;
    for (let k = 0; k < nodes.length; k++) if (k !== j) product *= targets[i] - nodes[k];
    return product === 0 ? 0 : weights[j] * product;
  });
}

/** Entry (i, j) is the derivative of the Lagrange polynomial of node j at node i. */
export function differentiationMatrix(nodes: ArrayLike<number>): Matrix {
  const weights = barycentricWeights(nodes);
  const count = nodes.length;
  const result = matrix(
    count,
    count,
    (i, j) => i === j ? 0 : weights[j] / (weights[i] * (nodes[i] - nodes[j])),
  );
  // Taking the diagonal from the row sum differentiates constants to zero despite round-off.
  for (let i = 0; i < count; i++) {
    let sum = 0;
    for (let j = 0; j < count; j++) sum += result.data[i * count + j];
    result.data[i * count + i] -= sum;
  }
  return result;
}
