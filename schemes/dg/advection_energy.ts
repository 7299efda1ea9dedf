// The energy estimates of Manzanero et al. (2018) for u_t + (a u)_x = θ a_x u.
import { multiplyVector } from "../numerics/dense/product.ts";
import {
  requireFinite,
  requireLength,
  requireNonNegative,
  requirePositive,
} from "../numerics/errors.ts";
import { type Matrix, matrix } from "../numerics/matrix.ts";
import { type DgFunction, dgInterpolate } from "./fields.ts";
import type { DgSpace } from "./space.ts";
import { normGrowthRates } from "./eigenvalues.ts";

/** Options of {@link advectionEnergy}. */
export interface AdvectionEnergyOptions {
  /** a, which must be positive. */
  readonly velocity: DgFunction;
  /** 0 for the conservative equation, whose norm is weighted by a; 1 for the other, and 1/a. */
  readonly theta: number;
}

/** A run whose energy is to be bounded. */
export interface AdvectionRun {
  /** Of `productSplitForm`. */
  readonly alpha: number;
  readonly initial: Float64Array;
  readonly time: number;
  /** ∫ b² dt, where b is the inflow's a·u for θ = 0 and its u for θ = 1. By default 0. */
  readonly inflow?: number;
}

/** The weighted norm in which the exact equation conserves energy, and what aliasing does to it. */
export interface AdvectionEnergy {
  /** Each node's quadrature weight times a or 1/a. */
  readonly weights: Float64Array;
  /** γ, the least number with |aliasing(U)| ≤ γ ‖U‖² for every U. */
  readonly aliasingRate: number;
  /** ‖U‖² (eqs. 37 and 41). */
  squaredNorm(state: Float64Array): number;
  /** The defect of the product rule (eqs. 52 and 74). It adds −(1 − θ − α) times this to ½ d‖U‖²/dt. */
  aliasing(state: Float64Array): number;
  /**
   * Upper bounds on the final ‖U‖² and ∫u² (eqs. 63 and 81, and Table 1). Grönwall's inequality
   * puts the exponential on the inflow as well, which the paper leaves out.
   */
  bounds(run: AdvectionRun): { readonly squaredNorm: number; readonly squaredL2: number };
}

/** a_x + a D − D a in one element. */
function productRuleDefect(space: DgSpace, speeds: Float64Array, first: number): Matrix {
  const { basis: { derivative }, jacobians, nodesPerElement: size } = space;
  const a = speeds.subarray(first, first + size);
  return matrix(size, size, (i, m) => {
    const slope = i === m ? derivative[i].reduce((sum, entry, k) => sum + entry * a[k], 0) : 0;
    return (slope + (a[i] - a[m]) * derivative[i][m]) / jacobians[first + i];
  });
}

/** The estimates hold in 1D on Lobatto nodes, for any upwinding, periodic or with inflow. */
export function advectionEnergy(space: DgSpace, options: AdvectionEnergyOptions): AdvectionEnergy {
  const { velocity, theta } = options;
  const { nodeCount, nodesPerElement: size, basis } = space;
  if (space.dimension !== 1 || basis.nodes !== "lobatto") {
    throw new RangeError("the energy estimates need a 1D space on Lobatto nodes");
  }
  if (theta !== 0 && theta !== 1) throw new RangeError(`θ must be 0 or 1, but is ${theta}`);
  const speeds = dgInterpolate(space, velocity);
  requireLength("the speeds", speeds, nodeCount);
  speeds.forEach((speed, i) => requirePositive(`the speed at x = ${space.positions[i]}`, speed));
  const factors = speeds.map((speed) => theta === 0 ? speed : 1 / speed);
  const weights = factors.map((factor, node) => factor * space.weights[node]);
  const least = factors.reduce((a, b) => Math.min(a, b));

  const defects = space.mesh.elements.map((_, e) => productRuleDefect(space, speeds, e * size));
  const inElement = (values: Float64Array, e: number): Float64Array =>
    values.subarray(e * size, (e + 1) * size);
  const aliasingRate = defects
    .flatMap((defect, e) => normGrowthRates(defect, inElement(weights, e)))
    .reduce((largest, rate) => Math.max(largest, Math.abs(rate)), 0);
  const product = (u: Float64Array, v: Float64Array): number => {
    requireLength("the state", u, nodeCount);
    return weights.reduce((sum, weight, node) => sum + weight * u[node] * v[node], 0);
  };

  return {
    weights,
    aliasingRate,
    squaredNorm: (state) => product(state, state),
    aliasing(state): number {
      requireLength("the state", state, nodeCount);
      const image = new Float64Array(nodeCount);
      defects.forEach((defect, e) =>
        image.set(multiplyVector(defect, inElement(state, e)), e * size)
      );
      return product(state, image);
    },
    bounds({ alpha, initial, time, inflow = 0 }) {
      requireFinite("α", [alpha]);
      requireNonNegative("the time", time);
      requireNonNegative("the inflow's energy", inflow);
      const growth = Math.exp(2 * Math.abs(1 - theta - alpha) * aliasingRate * time);
      const squaredNorm = growth * (product(initial, initial) + inflow);
      // Lobatto quadrature never underestimates ∫u² (eq. 39).
      return { squaredNorm, squaredL2: squaredNorm / least };
    },
  };
}
