import { GhostPointGrid } from "../../../schemes/ghost_point/grid.ts";
import { ghostPointNavierStokes } from "../../../schemes/ghost_point/navier_stokes.ts";
import { solidComplement, solidUnion } from "../../../schemes/numerics/geometry/combinations.ts";
import { solidCircle } from "../../../schemes/numerics/geometry/primitives.ts";
import { conservedGasState } from "../../../schemes/physics/ideal_gas.ts";
import { convergence, defineCase } from "../../engine/authoring.ts";
import { compressibleCouette } from "../../references/compressible_couette.ts";
import { diaz2022 } from "../../references/diaz_2022.ts";
import { errorGolden, nodePicture, normsOf, TAGS } from "./measures.ts";

const [INNER, OUTER] = [1, 2];
const WALLS = solidUnion([
  solidCircle({ radius: INNER }),
  solidComplement(solidCircle({ radius: OUTER })),
]);
const EQUATIONS = { "density": 0, "x momentum": 1, "energy": 3 };

export default defineCase({
  id: "ghost-point/couette",
  claim: "The Navier–Stokes solver keeps the exact flow of a gas between turning cylinders, " +
    "with its viscous heating, to fourth order",
  source: diaz2022,
  tags: TAGS,
  params: {
    wallSpeed: 0.8,
    viscosity: 0.02,
    prandtl: 0.72,
    gamma: 1.4,
    damping: 0.5,
    endTime: 0.5,
  },
  tiers: {
    quick: { sizes: [8, 12, 18], maxError: 6e-5 },
    full: { sizes: [12, 18, 27, 40], maxError: 2e-6 },
  },
  run({ sizes, maxError, wallSpeed, endTime, ...gas }) {
    const exact = compressibleCouette({ inner: INNER, outer: OUTER, wallSpeed, ...gas });
    const runs = sizes.map((cells) => {
      const h = (OUTER - INNER) / cells, half = Math.ceil(OUTER / h) + 2.5;
      const axis = { from: -half * h, to: half * h, count: 2 * half + 1 };
      const grid = new GhostPointGrid({ x: axis, y: axis, solid: WALLS });
      const solver = ghostPointNavierStokes(grid, {
        ...gas,
        boundary: ({ point: [x, y] }) => ({
          kind: "wall",
          temperature: 1,
          velocity: exact(x, y).velocity,
        }),
      });
      const start = grid.sample((x, y) => conservedGasState(exact(x, y), gas.gamma));
      const state = start.slice();
      solver.march(state, { endTime, timeStep: Math.min(0.4 * h, 0.15 * h * h / gas.viscosity) });
      return { grid, error: state.map((value, at) => value - start[at]) };
    });
    const finest = runs.at(-1)!;
    return [
      ...Object.entries(EQUATIONS).flatMap(([name, component]) => {
        const errors = runs.map(({ error }) =>
          normsOf(error.filter((_, at) => at % 4 === component)).rms
        );
        return [
          convergence(`${name}, RMS`, {
            sizes,
            errors,
            order: 4,
            within: 0.5,
            maxError: component === 3 ? 3 * maxError : maxError,
            because: "the walls cut the cells differently on each grid",
          }),
          errorGolden(
            `${name}, RMS error`,
            errors,
            sizes.map((cells) => `${cells} across the gap`),
          ),
        ];
      }),
      nodePicture("Error in the energy on the finest grid", finest.grid, {
        label: "error",
        valueAt: (node) => finest.error[4 * node + 3],
      }),
    ];
  },
});
