import { createBasis, type DgBasis, type DgNodes, interpolationRows } from "./basis.ts";
import { type DgFaceGroup, groupFaces } from "./faces.ts";
import { elementGeometry } from "./geometry.ts";
import type { DgMesh, DgPosition } from "./mesh.ts";
import { indicesOf, placeText, product } from "./tensor.ts";

/** Options of {@link createDgSpace}. */
export interface DgSpaceOptions {
  readonly degree: number;
  /** `lobatto` by default. */
  readonly nodes?: DgNodes;
}

/**
 * Discontinuous polynomials on a mesh. Nodes are numbered element by element, first axis fastest,
 * and component c of node i of a field is its entry `i * components + c`.
 */
export interface DgSpace {
  readonly mesh: DgMesh;
  readonly dimension: number;
  readonly basis: DgBasis;
  readonly nodeCount: number;
  readonly nodesPerElement: number;
  /** The coordinates of each node in turn. */
  readonly positions: Float64Array;
  /** The quadrature weight of each node, with its Jacobian: the diagonal mass matrix. */
  readonly weights: Float64Array;
  readonly jacobians: Float64Array;
  /** For each reference axis i, the vector J ∇ξ_i at each node in turn. */
  readonly metrics: readonly Float64Array[];
  /** For each axis, the first node of every line of nodes along it. */
  readonly lineStarts: readonly Int32Array[];
  readonly faces: readonly DgFaceGroup[];
}

/** Places the nodes and works out the metric terms. Curved elements are isoparametric. */
export function createDgSpace(mesh: DgMesh, options: DgSpaceOptions): DgSpace {
  const { dimension, elements } = mesh;
  const basis = createBasis(options.degree, options.nodes ?? "lobatto");
  const geometryBasis = createBasis(Math.max(basis.degree, 1), "lobatto");
  const geometries = elements.map((element) => elementGeometry(element, geometryBasis));
  const shape = new Array<number>(dimension).fill(basis.points.length);
  const nodesPerElement = product(shape);
  const nodeCount = nodesPerElement * elements.length;
  const indices = Array.from({ length: nodesPerElement }, (_, node) => indicesOf(node, shape));
  const referenceWeights = indices.map((index) => product(index.map((i) => basis.weights[i])));

  const positions = new Float64Array(nodeCount * dimension);
  const metrics = shape.map(() => new Float64Array(nodeCount * dimension));
  const jacobians = new Float64Array(nodeCount);
  const toNodes = shape.map(() => interpolationRows(geometryBasis, basis.points));
  geometries.forEach((geometry, element) => {
    const sample = geometry(toNodes);
    for (let p = 0, node = element * nodesPerElement; p < nodesPerElement; p++, node++) {
      jacobians[node] = sample.jacobian[p];
      for (let k = 0; k < dimension; k++) {
        const entry = node * dimension + k;
        positions[entry] = sample.position[k][p];
        for (let i = 0; i < dimension; i++) metrics[i][entry] = sample.metrics[i][k][p];
      }
      if (!(jacobians[node] > 0)) {
        throw new RangeError(
          `element ${element} is folded or inside out: its Jacobian is ${jacobians[node]} at ` +
            placeText(positionOf({ positions, dimension }, node)),
        );
      }
    }
  });
  const weights = jacobians.map((value, node) => value * referenceWeights[node % nodesPerElement]);
  const nodes = new Int32Array(nodeCount).map((_, node) => node);
  const lineStarts = shape.map((_, axis) =>
    nodes.filter((node) => indices[node % nodesPerElement][axis] === 0)
  );
  const faces = groupFaces({ mesh, basis, geometryBasis, geometries, lineStarts });
  const counts = { dimension, nodeCount, nodesPerElement };
  return { mesh, basis, ...counts, positions, weights, jacobians, metrics, lineStarts, faces };
}

/** One of a list of positions, such as a space's nodes. */
export function positionOf(
  { positions, dimension }: { readonly positions: ArrayLike<number>; readonly dimension: number },
  point: number,
): DgPosition {
  const position = [];
  for (let k = 0; k < dimension; k++) position.push(positions[point * dimension + k]);
  return position;
}
