import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { diaz2022, INCOMPRESSIBLE_DRAG_WITH_SOFTER_BOX } from "../../references/diaz_2022.ts";
import { dragCoefficient, speedPicture, startingFlow, steadyFlows } from "./cylinder_flow.ts";
import { evenTimes, history, TAGS } from "./measures.ts";

/** The radius of a circle clear of the wall, on which the momentum balance is taken. */
const CLEAR = 1.2;

export default defineCase({
  id: "ghost-point/cylinder-marching",
  claim:
    "At Re 20 and Mach 0.2, marching from a sudden start reaches the flow that Newton's method finds",
  source: diaz2022,
  tags: TAGS,
  params: { reynolds: 20, mach: 0.2, damping: 0.5, cfl: 0.9 },
  tiers: { full: { cells: 20, endTime: 40 } },
  run({ cells, endTime, cfl, ...options }) {
    const flow = startingFlow(cells, options), times = evenTimes(endTime, 10);
    // Sound limits the step on a coarse grid, and conduction on a fine one.
    const timeStep = cfl *
      Math.min(1 / (cells * (1 + 1 / options.mach)), 0.25 * options.reynolds / cells ** 2);
    const drags = history(
      flow.gas,
      { state: flow.state, times, timeStep },
      () => dragCoefficient(flow),
    );
    const [settled] = steadyFlows([cells], options), steadyDrag = dragCoefficient(settled);
    const gaps = drags.map((drag) => Math.abs(drag / steadyDrag - 1));
    return [
      bound("relative distance of the last drag from the steady one", {
        observed: gaps.at(-1)!,
        atMost: 1e-3,
        evidence: "exact",
        tied: true,
        because: "both solve the same discrete equations, and the stream has crossed the box twice",
      }),
      value("steady drag from a momentum balance", {
        observed: dragCoefficient(settled, CLEAR),
        expected: INCOMPRESSIBLE_DRAG_WITH_SOFTER_BOX,
        relative: 0.04,
        evidence: "cross-check",
        because: "the reference is incompressible, and the square of the Mach number is 4%",
      }),
      golden("drag on the wall", {
        observed: [drags[0], drags.at(-1)!, steadyDrag],
        labels: [`t = ${times[0]}`, `t = ${endTime}`, "steady"],
        relative: 1e-6,
        because: "the flow is stable, so round-off does not grow",
      }),
      speedPicture(settled),
      plot("Approach to the steady state", {
        x: { label: "time, in diameters travelled" },
        y: { label: "relative distance from the steady drag", log: true },
        series: [{ label: "marching", x: times, y: gaps, style: "line-points" }],
      }),
    ];
  },
});
