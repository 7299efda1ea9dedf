import { weaklyCompressibleRiemann } from "../../../schemes/physics/weakly_compressible_riemann.ts";
import { defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { ballout2025 } from "../../references/ballout_2025.ts";
import { tags } from "./medium.ts";

/** ρ, the normal and tangential velocities, p and c_s. */
type Side = readonly number[];

const labels = ["normal velocity", "tangential velocity", "pressure", "density"];

/** The star state in the frame of a face whose normal is at an angle to x. */
function starState(left: Side, right: Side, angle: number): number[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [first, second] = [left, right].map(([density, un, ut, pressure, soundSpeed]) => ({
    density,
    velocity: [cos * un - sin * ut, sin * un + cos * ut],
    pressure,
    soundSpeed,
  }));
  const star = weaklyCompressibleRiemann(first, second, [cos, sin]);
  const [u, v] = star.velocity.map(Number);
  return [cos * u + sin * v, cos * v - sin * u, Number(star.pressure), Number(star.density)];
}

const reversed = (values: Side): Side => values.with(1, -values[1]);

export default defineCase({
  id: "acoustics/riemann",
  claim: "The two-fluid Riemann solver gives the right star state, whichever way the face points",
  source: ballout2025,
  tags,
  params: { left: [1, 0.5, 0.3, 1, 2], right: [2, -0.25, -0.7, 0, 3] },
  run({ left, right }) {
    const star = starState(left, right, 0);
    const symmetry = {
      labels,
      absolute: 1e-14,
      evidence: "exact",
      because: "the equations have this symmetry, so only round-off differs",
    } as const;
    const pressures = Array.from({ length: 81 }, (_, i) => left[3] + (i - 40) / 20);
    const sweep = pressures.map((pressure) => starState(left.with(3, pressure), right, 0));
    return [
      value("star state", {
        observed: star,
        expected: [0.06677573, 0.3, 1.98149749, 1.23643223],
        labels,
        absolute: 1e-8,
        evidence: "cross-check",
        because: "an independent implementation gives eight decimals; the flow is from the left",
      }),
      value("on a rotated face", {
        observed: starState(left, right, 2),
        expected: star,
        ...symmetry,
      }),
      value("in a mirror, where the flow is from the right", {
        observed: starState(reversed(right), reversed(left), 0),
        expected: star.with(0, -star[0]),
        ...symmetry,
      }),
      golden("star state, in full", {
        observed: star,
        labels,
        relative: 1e-12,
        because: "it is a short formula",
      }),
      plot("The star state as the contact changes direction", {
        x: { label: "pressure on the left" },
        y: { label: "value on the face" },
        series: labels.map((label, c) => ({ label, x: pressures, y: sweep.map((row) => row[c]) })),
      }),
    ];
  },
});
