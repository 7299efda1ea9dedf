import type { Citation } from "../engine/results.ts";
import type { PulseProblem } from "./scattered_pulse.ts";

export const diaz2022: Citation = {
  authors: "Diaz, Fortuné, Marx and Prax",
  year: 2022,
  title: "A high-order immersed boundary technique for computational aeroacoustics",
  venue: "16ème Congrès Français d'Acoustique, Marseille",
};

/** The usual statement of the benchmark of section 3.2, whose data the paper does not print. */
export const PULSE: PulseProblem = { radius: 0.5, source: 4, halfWidth: 0.2 };

/** Section 3.3: Re 20, Mach 0.03 and a spacing of about D/40. */
export const PUBLISHED_CYLINDER_DRAG = 2.12;

// The paper has no tables. All that follows is from independent implementations.

/** On the datum and f_1 to f_3, for a ghost half a step behind the wall. */
export const NEUMANN_WEIGHTS = [-1.1931818, 1.3920455, -0.4772727, 0.0852273];

/** At t = 1, in the square with a disc, on 55, 109, 217 and 433 nodes a side. */
export const ADVECTION_ERRORS = {
  rms: [1.57e-3, 9.48e-5, 4.82e-6, 2.91e-7],
  max: [9.00e-3, 5.56e-4, 3.23e-5, 2.03e-6],
  /** From 109 nodes on, with the inflow taken at the stages' times. */
  sampledMax: [5.6e-4, 1.4e-4, 4.1e-5],
};

/** RMS errors at t = 10 and 100, undamped: with the disc on 109 nodes, and the hexagon on 105. */
export const LONG_ADVECTION_ERRORS = { disc: [4.5e-4, 1.8e-2], hexagon: [3.09e-4, 3.44e-4] };

export const PULSE_PROBES = [
  { x: 0, y: 5, time: 6.7, pressure: -0.02858894 },
  { x: -5, y: 0, time: 9, pressure: 0.04443672 },
  { x: 0.5, y: 0, time: 3.4, pressure: 0.14449056 },
  { x: -1.5, y: 0, time: 5.5, pressure: 0.04640676 },
];

/** RMS errors within R = 2 at t = 5.5, by damping and then by spacing. */
export const PULSE_ERRORS: Readonly<Record<number, Readonly<Record<number, number>>>> = {
  0: { 0.08: 5.35e-3, 0.04: 5.47e-4, 0.02: 3.51e-5 },
  0.5: { 0.08: 4.83e-3, 0.04: 5.43e-4, 0.02: 3.53e-5 },
};

/** The largest |p| in the open circle at t = 20, with a spacing of 0.08. */
export const PULSE_REMAINDER = { undamped: 6.8e-3, damped: 1.1e-4 };

/** The largest real part of an eigenvalue, for the rigid cylinder in a periodic box of 25 × 25. */
export const RIGID_WALL_GROWTH = 0.25;

/**
 * Incompressible flow at Re 20 in the box of section 3.3, by Taylor–Hood elements in FreeFem++.
 * Each side has p′ = u_n′/M along its outward normal, which is what a characteristic boundary
 * imposes on a steady flow, with M = 0.03. Half of the box had 6160 triangles; with 1538 the drag
 * was 2.3086 and the length 0.977.
 */
export const INCOMPRESSIBLE_CYLINDER = { drag: 2.3087, wakeLength: 0.979 };

/** The same with M = 0.2, on the coarser mesh. */
export const INCOMPRESSIBLE_DRAG_WITH_SOFTER_BOX = 2.252;
