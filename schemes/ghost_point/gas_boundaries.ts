// Characteristic extrapolation for a gas: Diaz et al. (2022), section 2.3.2.
// Every list here is (p, u_n, u_t, T), in the wall's frame and with T = p/ρ.
import type { Scalar } from "../numerics/differentiation/graph.ts";
import { add, div, less, mul, select, sqrt, sub } from "../numerics/differentiation/scalar.ts";
import { plus, type Scalars, scaled } from "../physics/scalar_vectors.ts";
import { joinSoundWaves } from "./wall_frame.ts";

/** What the reconstruction offers at one ghost. */
export interface GhostCandidates {
  /** The ghost's values if those at the wall were zero. */
  readonly fromZero: Scalars;
  /** What a unit value at the wall adds to them. */
  readonly datumWeight: Scalar;
  /** The ghost's values with no condition. */
  readonly free: Scalars;
  /** The fit at the wall. */
  readonly fitted: Scalars;
}

function dirichlet({ fromZero, datumWeight }: GhostCandidates, atWall: Scalars): Scalar[] {
  return plus(fromZero, scaled(datumWeight, atWall));
}

function impedance([pressure, , , temperature]: Scalars, gamma: number): Scalar {
  return mul(pressure, sqrt(div(gamma, temperature)));
}

/**
 * An isothermal wall without slip. Its state has the fitted density, and sets the sound wave that
 * enters the fluid. The paper extrapolates all else, which would impose neither u_t nor T.
 */
export function wallGhost(ghost: GhostCandidates, given: Scalars, gamma: number): Scalar[] {
  const density = div(ghost.fitted[0], ghost.fitted[3]);
  const atWall = [mul(density, given[3]), ...given.slice(1)];
  const held = dirichlet(ghost, atWall);
  return [...joinSoundWaves(held, ghost.free, impedance(atWall, gamma)), held[2], held[3]];
}

/**
 * A subsonic open boundary, with the eigenvectors of the state outside. That state sets the sound
 * wave that enters and, except where it flows out, the shear and entropy waves.
 */
export function farFieldGhost(ghost: GhostCandidates, outside: Scalars, gamma: number): Scalar[] {
  const held = dirichlet(ghost, outside);
  const [pressure, speed] = joinSoundWaves(held, ghost.free, impedance(outside, gamma));
  // Rounding must not make an outflow of a boundary that lies along the flow.
  const leaves = less(outside[1], mul(-1e-12, sqrt(outside[3])));
  const carried = held.map((value, c) => select(leaves, ghost.free[c], value));
  const isentropicSlope = mul((gamma - 1) / gamma, div(outside[3], outside[0]));
  const temperature = add(carried[3], mul(isentropicSlope, sub(pressure, carried[0])));
  return [pressure, speed, carried[2], temperature];
}
