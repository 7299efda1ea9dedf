import { defineCase } from "../../engine/authoring.ts";
import { colombo2025 } from "../../references/colombo_2025.ts";
import { sineProduct } from "../../references/colombo_2025_solutions.ts";
import { cutBox, cutWidth, poissonError } from "./scalar_runs.ts";
import { type DegreeStudy, studyDegrees, TAGS } from "./study.ts";

const common = { source: colombo2025, tags: TAGS };
const SIZES = { lowSizes: [16, 24, 32], highSizes: [10, 12, 16] };
const ALL = { degrees: [1, 2, 3, 4] };

/** sin πx sin πy on the unit square, or on the half or quarter of it that symmetry allows. */
function square(
  { degrees, lowSizes, highSizes, cut }: typeof SIZES & typeof ALL & { readonly cut: number },
  neumann: readonly string[] = [],
): Pick<DegreeStudy, "degrees" | "sizes" | "spacing" | "error"> {
  return {
    degrees,
    sizes: (degree) => degree <= 2 ? lowSizes : highSizes,
    spacing: (size) => cutWidth(size, cut),
    error(degree, size): number {
      const { solid, axes } = cutBox(2, size, cut);
      const mirrors = ["xMax", "yMax"].filter((tag) => size % 2 === 0 && !neumann.includes(tag));
      const half = { from: -cut * cutWidth(size, cut), to: 0.5, elements: size / 2 };
      const kept = axes.map((axis, k) => mirrors.includes(`${"xy"[k]}Max`) ? half : axis);
      return poissonError({ solid, axes: kept, mirrors }, {
        degree,
        solution: sineProduct,
        neumann,
      });
    },
  };
}

const aligned = defineCase({
  ...common,
  id: "shifted-face/poisson-aligned",
  claim: "Poisson's equation on a square whose walls lie on faces has order P + 1",
  params: { ...SIZES, cut: 0 },
  tiers: { quick: { degrees: [1] }, full: ALL },
  run: (params) =>
    studyDegrees({
      ...square(params),
      within: 0.1,
      because: "the meshes are in the asymptotic range",
      maxErrors: [5e-4, 2.5e-6, 3.5e-7, 2.5e-9],
    }),
});

const cut = defineCase({
  ...common,
  id: "shifted-face/poisson-cut",
  claim: "Poisson's equation keeps at least order P + 1 when the walls cut the outer elements",
  params: { ...SIZES, cut: 0.5 },
  tiers: { quick: { degrees: [3] }, full: ALL },
  run: (params) =>
    studyDegrees({
      ...square(params),
      within: 0.3,
      orHigher: true,
      because:
        "odd degrees gain an order, since the solution's even normal derivatives vanish on the walls",
      maxErrors: [3.5e-4, 5.5e-4, 1.2e-4, 4e-5],
    }),
});

const neumann = defineCase({
  ...common,
  id: "shifted-face/poisson-neumann",
  claim: "With Neumann data on one cut side, Poisson's equation has at least order P",
  params: { ...SIZES, cut: 0.5 },
  tiers: { quick: { degrees: [1] }, full: ALL },
  run: (params) =>
    studyDegrees({
      ...square(params, ["xMax"]),
      order: (degree) => degree,
      within: 0.3,
      orHigher: true,
      because: "this solution hides the lost order at odd degrees; P = 2 shows it",
      maxErrors: [5.5e-3, 2.2e-3, 1.5e-4, 3e-5],
    }),
});

export default [aligned, cut, neumann];
