import assert from "node:assert/strict";
import { createMesh2d } from "../numerics/mesh/mesh_2d.ts";
import { rectangleMesh2d } from "../numerics/mesh/rectangle.ts";
import { hpErrorNorms } from "./field.ts";
import { solveHpHelmholtz } from "./helmholtz.ts";
import { HpSpace } from "./space.ts";

const zero = { kind: "dirichlet", value: () => 0 } as const;

Deno.test("solveHpHelmholtz gives the zero-mean solution on a torus, whatever the source's mean", () => {
  const value = (x: number, y: number) => Math.sin(x + 1) * Math.cos(y + 2);
  for (const shape of ["quadrilateral", "triangle"] as const) {
    const [x, y] = [[0, 2 * Math.PI], [0, 2.5, 2 * Math.PI]];
    const mesh = rectangleMesh2d({ x, y, shape, periodic: ["x", "y"] });
    const space = new HpSpace({ mesh, degree: 11 });
    const field = solveHpHelmholtz({ space, source: (x, y) => 2 * value(x, y) + 7 });
    assert.ok(hpErrorNorms(field, { value }).max < 1e-3);
  }
});

Deno.test("solveHpHelmholtz is exact for the cubic flow in a triangular duct", () => {
  const root3 = Math.sqrt(3);
  const mesh = createMesh2d({ points: [[-1, 0], [1, 0], [0, root3]], cells: [[0, 1, 2]] });
  const space = new HpSpace({ mesh, degree: 3 });
  const field = solveHpHelmholtz({ space, source: () => 1, boundaries: { boundary: zero } });
  const value = (x: number, y: number) => y * ((root3 - y) ** 2 - 3 * x * x) / (4 * root3);
  assert.ok(hpErrorNorms(field, { value }).max < 1e-14);
});

Deno.test("solveHpHelmholtz treats SVV with a kernel of 1 as more diffusivity", () => {
  const mesh = createMesh2d({ points: [[0, 0], [2, 0], [2, 1], [0, 1]], cells: [[0, 1, 2, 3]] });
  const problem = {
    space: new HpSpace({ mesh, degree: 5 }),
    source: Math.hypot,
    boundaries: { boundary: zero },
  };
  const plain = solveHpHelmholtz({ ...problem, diffusivity: 3 }).coefficients;
  const svv = solveHpHelmholtz({ ...problem, svv: { viscosity: 2, kernel: () => 1 } }).coefficients;
  assert.ok(plain.some((entry) => Math.abs(entry) > 0.1));
  assert.ok(plain.every((entry, i) => Math.abs(entry - svv[i]) < 1e-13));
});

Deno.test("solveHpHelmholtz names what is wrong with its input", () => {
  const mesh = rectangleMesh2d({ x: [0, 1], y: [0, 1], periodic: ["x"] });
  const space = new HpSpace({ mesh, degree: 2 });
  const rejects = (change: object, message: RegExp) => {
    const boundaries = { top: zero, bottom: zero };
    assert.throws(() => solveHpHelmholtz({ space, boundaries, ...change }), message);
  };
  rejects({ boundaries: { top: zero } }, /"bottom" has no condition/);
  rejects({ boundaries: { left: zero } }, /no boundary "left"; it has bottom, top/);
  rejects({ boundaries: { top: { kind: "wall" } } }, /kind of "top"/);
  rejects({ source: () => NaN }, /must be finite/);
  rejects({ reaction: -1 }, /reaction/);
  rejects({ svv: { viscosity: 1, kernel: () => -1 } }, /SVV kernel/);
});
