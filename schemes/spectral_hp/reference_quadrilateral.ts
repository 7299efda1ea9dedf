import { type Matrix, transpose } from "../numerics/matrix.ts";
import type { Point2d } from "../numerics/mesh/point.ts";
import { orthonormalLegendre } from "../numerics/polynomials/jacobi.ts";
import {
  bubbleDegree,
  modalBasisMatrix,
  modalDerivativeMatrix,
} from "../numerics/polynomials/modal_basis.ts";
import { gaussLobattoRule } from "../numerics/polynomials/quadrature.ts";
import { type ReferenceElement, reversalSign } from "./reference_element.ts";

/** A mode: `sign` times the 1D modes p of ξ1 and q of ξ2. */
type TensorMode = readonly [p: number, q: number, sign: number];

function tensorModes(degree: number): TensorMode[] {
  const bubbles = Array.from({ length: degree - 1 }, (_, k) => k + 1);
  return [
    [0, 0, 1],
    [degree, 0, 1],
    [degree, degree, 1],
    [0, degree, 1],
    ...bubbles.map((p): TensorMode => [p, 0, 1]),
    ...bubbles.map((q): TensorMode => [degree, q, 1]),
    ...bubbles.map((p): TensorMode => [p, degree, reversalSign(p)]),
    ...bubbles.map((q): TensorMode => [0, q, reversalSign(q)]),
    ...bubbles.flatMap((q) => bubbles.map((p): TensorMode => [p, q, 1])),
  ];
}

/**
 * Applies a matrix along the fast index of `count` lines and makes that index the slow one, so
 * that two calls transform both directions. Lines and rows go in pairs, to halve the loads.
 */
function contract(operator: Matrix, count: number, input: Float64Array, out: Float64Array): void {
  const { rows, columns, data } = operator;
  for (let i = 0; i < rows; i += 2) {
    const nextRow = i + 1 < rows ? i + 1 : i;
    const a0 = i * columns, a1 = nextRow * columns;
    for (let j = 0; j < count; j += 2) {
      const nextLine = j + 1 < count ? j + 1 : j;
      const b0 = j * columns, b1 = nextLine * columns;
      let s00 = 0, s01 = 0, s10 = 0, s11 = 0;
      for (let k = 0; k < columns; k++) {
        const upper = data[a0 + k], lower = data[a1 + k];
        const first = input[b0 + k], second = input[b1 + k];
        s00 += upper * first;
        s01 += upper * second;
        s10 += lower * first;
        s11 += lower * second;
      }
      out[i * count + j] = s00;
      out[i * count + nextLine] = s01;
      out[nextRow * count + j] = s10;
      out[nextRow * count + nextLine] = s11;
    }
  }
}

/** The square [−1, 1]², with `count` Gauss–Lobatto points a side and sum-factorised transforms. */
export function referenceQuadrilateral(degree: number, count: number): ReferenceElement {
  const rule = gaussLobattoRule(count);
  const line = Array.from(rule.points);
  const width = degree + 1;
  const modes = tensorModes(degree);
  const places = Int32Array.from(modes, ([p, q]) => q * width + p);
  const signs = Float64Array.from(modes, ([, , sign]) => sign);
  const basis = modalBasisMatrix(degree, line);
  const slope = modalDerivativeMatrix(degree, line);
  const [basisT, slopeT] = [transpose(basis), transpose(slope)];
  const tensor = new Float64Array(width * width);
  const halfway = new Float64Array(width * count);
  const product = (first: Float64Array, second: Float64Array): Float64Array =>
    new Float64Array(count * count).map((_, k) => first[k % count] * second[Math.floor(k / count)]);

  return {
    degree,
    modeCount: modes.length,
    modeDegrees: modes.map(([p, q]) => [bubbleDegree(degree, p), bubbleDegree(degree, q)]),
    corners: [[-1, -1], [1, -1], [1, 1], [-1, 1]],
    points: line.flatMap((xi2) => line.map((xi1): Point2d => [xi1, xi2])),
    weights: product(rule.weights, rule.weights),
    tensor: { basis, slope, places, signs },
    modesAt(point) {
      const values = modalBasisMatrix(degree, point).data;
      const slopes = modalDerivativeMatrix(degree, point).data;
      const combine = (first: Float64Array, second: Float64Array): Float64Array =>
        signs.map((sign, m) => sign * first[modes[m][0]] * second[width + modes[m][1]]);
      return [combine(values, values), combine(slopes, values), combine(values, slopes)];
    },
    orthonormalModes() {
      const legendre = Array.from(
        { length: width },
        (_, p) => rule.points.map((xi) => orthonormalLegendre(p, xi)),
      );
      return modes.map(([p, q]) => ({ p, q, values: product(legendre[p], legendre[q]) }));
    },
    toPoints(derivative, coefficients, values) {
      for (let m = 0; m < places.length; m++) tensor[places[m]] = signs[m] * coefficients[m];
      contract(derivative === 1 ? slope : basis, width, tensor, halfway);
      contract(derivative === 2 ? slope : basis, count, halfway, values);
    },
    addToModes(derivative, values, sums) {
      contract(derivative === 1 ? slopeT : basisT, count, values, halfway);
      contract(derivative === 2 ? slopeT : basisT, width, halfway, tensor);
      for (let m = 0; m < places.length; m++) sums[m] += signs[m] * tensor[places[m]];
    },
  };
}
