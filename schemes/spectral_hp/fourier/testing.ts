import { rectangleMesh2d } from "../../numerics/mesh/rectangle.ts";
import { HpSpace } from "../space.ts";
import type { HpFourierProblem } from "./problem.ts";
import { HpFourierSpace } from "./space.ts";

/** Fluid at rest between walls at y = ±1, with a period of 2 in x and of 2π in z. */
export function smallChannel(degree = 4, modes = 2): HpFourierProblem {
  const mesh = rectangleMesh2d({ x: [0, 1, 2], y: [-1, 0.2, 1], periodic: ["x"] });
  const section = new HpSpace({ mesh, degree });
  return {
    space: new HpFourierSpace({ section, length: 2 * Math.PI, modes }),
    viscosity: 0.5,
    timeStep: 0.01,
    boundaries: { bottom: { kind: "wall" }, top: { kind: "wall" } },
    initial: () => [0, 0, 0],
  };
}
