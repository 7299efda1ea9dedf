// What a penalized slab lets through, and the second-order term that makes it least.
import { factorLu } from "../../numerics/dense/lu.ts";
import {
  NumericalError,
  requireInteger,
  requireNonNegative,
  requirePositive,
} from "../../numerics/errors.ts";
import { solidBox } from "../../numerics/geometry/primitives.ts";
import { findRoot } from "../../numerics/roots.ts";
import { givenStateBoundary, outflowBoundary } from "../boundaries.ts";
import { advectionDiffusionEquation } from "../equations/scalar_laws.ts";
import { fluxReconstruction } from "../forms.ts";
import { createDgMesh } from "../mesh.ts";
import { createDgOperator } from "../operator.ts";
import { createDgSpace } from "../space.ts";
import { affineParts } from "./line_matrix.ts";
import { volumePenalty, type VolumePenaltyOptions } from "./penalization.ts";

/** A slab of whole elements across a stream of unit speed, under upwind FR on Gauss nodes. */
export interface PenalizedSlab
  extends Pick<VolumePenaltyOptions, "relaxationTime" | "jumpPenalty"> {
  readonly degree: number;
  /** h, the width of an element. */
  readonly width: number;
  /** Z, the number of elements in the solid. 1 by default. */
  readonly elements?: number;
}

/** The steady value behind a slab when that before it is 1, as a function of η_v. */
export function penalizedSlabLeak(slab: PenalizedSlab): (diffusivity: number) => number {
  const { degree, width, elements = 1, relaxationTime, jumpPenalty } = slab;
  requirePositive("the width", width);
  requireInteger("the number of solid elements", elements, 1);
  const axis = { from: -width, to: (elements + 1) * width, elements: elements + 2 };
  const space = createDgSpace(createDgMesh({ axes: [axis] }), { degree, nodes: "gauss" });
  const solid = solidBox({ lower: [0], upper: [elements * width] });
  // The operator is affine in η_v, so two of them give all the others.
  const unit = width ** 2 / relaxationTime;
  const [plain, diffusive] = [0, unit].map((diffusivity) =>
    affineParts(createDgOperator(space, {
      equation: advectionDiffusionEquation({ dimension: 1, velocity: [1] }),
      form: fluxReconstruction(),
      boundaries: { xMin: givenStateBoundary(() => [1]), xMax: outflowBoundary() },
      terms: [volumePenalty({ solid, relaxationTime, diffusivity, jumpPenalty })],
    }))
  );
  return (diffusivity) => {
    requireNonNegative("the solid's diffusivity", diffusivity);
    const data = plain.matrix.data.map((entry, i) =>
      entry + (diffusive.matrix.data[i] - entry) * diffusivity / unit
    );
    return -factorLu({ ...plain.matrix, data }).solve(plain.constant).at(-1)!;
  };
}

/** The values of ηη_v/h² that are searched: 1e-4 to 1, at 20 to a decade. */
const CANDIDATES = Array.from({ length: 81 }, (_, i) => 10 ** (i / 20 - 4));

/**
 * The η_v at which the steady leak has its last zero or local minimum (Kou et al. 2022, section
 * 4.2). At an even degree it is only a minimum, and may leak more than η_v = 0.
 */
export function optimalSolidDiffusivity(slab: PenalizedSlab): number {
  const leak = penalizedSlabLeak(slab);
  const slope = (at: number): number => leak(at * (1 + 1e-5)) ** 2 - leak(at * (1 - 1e-5)) ** 2;
  const values = CANDIDATES.map((ratio) => ratio * slab.width ** 2 / slab.relaxationTime);
  const slopes = values.map(slope);
  const last = slopes.findLastIndex((value, i) => value >= 0 && slopes[i - 1] < 0);
  if (last < 0) throw new NumericalError("the leak has no minimum for ηη_v/h² from 1e-4 to 1");
  return findRoot(slope, { lower: values[last - 1], upper: values[last] });
}
