import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { diaz2022, PULSE, PULSE_PROBES } from "../../references/diaz_2022.ts";
import { initialPulse, scatteredPulse } from "../../references/scattered_pulse.ts";
import { TAGS } from "./measures.ts";

export default defineCase({
  id: "ghost-point/pulse-exact",
  claim: "The integral for the scattered pulse starts as the Gaussian, has no slope at the wall, " +
    "and agrees with an independent evaluation",
  source: diaz2022,
  tags: TAGS,
  params: { frequencies: 400 },
  run({ frequencies }) {
    const at = (time: number): ReturnType<typeof scatteredPulse> =>
      scatteredPulse(PULSE, { time, frequencies });
    const observed = PULSE_PROBES.map(({ x, y, time }) => at(time)(x, y));
    const labels = PULSE_PROBES.map(({ x, y, time }) => `(${x}, ${y}) at t = ${time}`);
    const [start, impact] = [at(0), at(3.7)], places = [1, 3.7, 4, 4.2], step = 1e-5;
    const slopes = [0, 0.7, 1.4].map((angle) => {
      const along = (r: number): number => impact(r * Math.cos(angle), r * Math.sin(angle));
      return Math.abs(along(PULSE.radius + step) - along(PULSE.radius - step)) / (2 * step);
    });
    const angles = Array.from({ length: 25 }, (_, k) => Math.PI * k / 24);
    return [
      value("pressure against an independent implementation", {
        observed,
        expected: PULSE_PROBES.map(({ pressure }) => pressure),
        labels,
        absolute: 1e-8,
        evidence: "cross-check",
        because: "the reference has eight decimals",
      }),
      value("pressure at t = 0", {
        observed: places.map((x) => start(x, 0.1)),
        expected: places.map((x) => initialPulse(PULSE)(x, 0.1)),
        absolute: 1e-10,
        evidence: "exact",
        because: "the integral leaves out exp(−28) of the spectrum",
      }),
      bound("normal slope at the wall as the pulse strikes it", {
        observed: slopes,
        atMost: 1e-8,
        evidence: "exact",
        because: "a central difference of step 1e-5 has an error of about 1e-9",
      }),
      golden("pressure", {
        observed,
        labels,
        relative: 1e-10,
        because: "only round-off may change it",
      }),
      plot("Pressure on the cylinder at t = 3.7", {
        x: { label: "angle from the source, in degrees" },
        y: { label: "p" },
        series: [{
          label: "exact",
          x: angles.map((angle) => angle * 180 / Math.PI),
          y: angles.map((angle) =>
            impact(PULSE.radius * Math.cos(angle), PULSE.radius * Math.sin(angle))
          ),
        }],
      }),
    ];
  },
});
