import type { VectorField } from "./grid.ts";

/** Δt = C h / (max(|u| + |v|) + 2ν/h): Minion and Brown (1997), equation 16. */
export function rungeKuttaStep(
  [u, v]: VectorField,
  h: number,
  viscosity: number,
  courant: number,
): number {
  let speed = 0;
  for (let i = 0; i < u.length; i++) speed = Math.max(speed, Math.abs(u[i]) + Math.abs(v[i]));
  return courant * h / (speed + 2 * viscosity / h);
}

/**
 * Equation 16 for explicit viscous terms. On fine grids it tends to C h²/2ν, beyond the limit of
 * RK4 with fourth-order differences, 0.26 h²/ν, so it is capped.
 */
export function explicitViscousStep(
  velocity: VectorField,
  h: number,
  viscosity: number,
  courant: number,
): number {
  return Math.min(rungeKuttaStep(velocity, h, viscosity, courant), 0.2 * h * h / viscosity);
}

/** Δt = C h / max(|u|, |v|): equation 17. */
export function godunovStep([u, v]: VectorField, h: number, courant: number): number {
  let speed = 0;
  for (let i = 0; i < u.length; i++) speed = Math.max(speed, Math.abs(u[i]), Math.abs(v[i]));
  return courant * h / speed;
}
