// Shared by the tests of the DG core.
import assert from "node:assert/strict";
import type { DgNodes } from "./basis.ts";
import { createDgMesh, type DgPosition } from "./mesh.ts";
import type { DgOperator } from "./operator.ts";
import { createDgSpace, type DgSpace } from "./space.ts";

export function periodicLine(elements: number, degree: number, nodes?: DgNodes): DgSpace {
  const mesh = createDgMesh({ axes: [{ from: 0, to: 1, elements, periodic: true }] });
  return createDgSpace(mesh, { degree, nodes });
}

/** A periodic distortion of the unit square. */
export function wavy([x, y]: DgPosition): DgPosition {
  return [x + 0.05 * Math.sin(2 * Math.PI * y), y + 0.04 * Math.sin(2 * Math.PI * x)];
}

export function wavySquare(elements: number, degree: number, nodes?: DgNodes): DgSpace {
  const axis = { from: 0, to: 1, elements, periodic: true };
  return createDgSpace(createDgMesh({ axes: [axis, axis], map: wavy }), { degree, nodes });
}

/** Values between −1 and 1 with no pattern. */
export function rough(length: number): Float64Array {
  return new Float64Array(length).map((_, i) => Math.sin(1 + i * i));
}

export function rateOf({ residual }: DgOperator, state: Float64Array): Float64Array {
  const rate = new Float64Array(state.length);
  residual.evaluate(rate, state);
  return rate;
}

export function assertClose(
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  tolerance: number,
): void {
  assert.equal(actual.length, expected.length);
  for (let i = 0; i < actual.length; i++) {
    const message = `entry ${i} is ${actual[i]}, not ${expected[i]}`;
    assert.ok(Math.abs(actual[i] - expected[i]) <= tolerance, message);
  }
}
