import type { Scalar } from "../../numerics/differentiation/graph.ts";
import * as scalar from "../../numerics/differentiation/scalar.ts";
import { requireLength, requireNonNegative } from "../../numerics/errors.ts";
import { midway, type Scalars, scaled } from "../../physics/scalar_vectors.ts";
import type { DgEquation, DgViscousTerm } from "../equation.ts";
import type { DgFunction } from "../fields.ts";
import type { DgPoint } from "../point.ts";

const { abs, add, dot, mean, mul, square, sub } = scalar;

/** What the scalar equations share. */
export interface ScalarLawOptions {
  /** ν: a number, or a function of position. By default there is no diffusion. */
  readonly diffusivity?: number | DgFunction;
  /** λ: 1, the default, is the upwind flux and 0 the central one. */
  readonly upwinding?: number;
}

/** Options of {@link advectionDiffusionEquation}. */
export interface AdvectionDiffusionOptions extends ScalarLawOptions {
  readonly dimension: number;
  /** A vector, or a function of position. */
  readonly velocity: readonly number[] | DgFunction;
}

function diffusion(diffusivity: number | DgFunction = 0): DgViscousTerm | undefined {
  if (diffusivity === 0) return undefined;
  if (typeof diffusivity === "number") requireNonNegative("the diffusivity", diffusivity);
  const at = (point: DgPoint): Scalar =>
    typeof diffusivity === "number" ? diffusivity : point.given(diffusivity)[0];
  return { variables: ({ state }) => state, flux: (point, [slope]) => [scaled(at(point), slope)] };
}

/** λ |speed| (u_right − u_left)/2. */
function damping(upwinding: number, speed: Scalar, left: DgPoint, right: DgPoint): Scalar {
  return mul(upwinding / 2, abs(speed), sub(right.state[0], left.state[0]));
}

/** u_t + ∇·(a u) = ∇·(ν∇u). Its split form is the skew-symmetric one, with the flux {a}{u}. */
export function advectionDiffusionEquation(options: AdvectionDiffusionOptions): DgEquation {
  const { dimension, velocity, diffusivity, upwinding = 1 } = options;
  requireNonNegative("the upwinding", upwinding);
  const velocityAt = (point: DgPoint): Scalars => {
    const vector = typeof velocity === "function" ? point.given(velocity) : velocity;
    requireLength("the velocity", vector, dimension);
    return vector;
  };
  const meanValue = (left: DgPoint, right: DgPoint): Scalar => mean(left.state[0], right.state[0]);
  return {
    dimension,
    names: ["u"],
    flux: (point, direction) => scaled(dot(velocityAt(point), direction), point.state),
    twoPointFlux: (left, right, direction) => [
      mul(dot(midway(velocityAt(left), velocityAt(right)), direction), meanValue(left, right)),
    ],
    faceFlux(left, right, normal): Scalars {
      const speed = dot(velocityAt(left), normal);
      return [sub(mul(speed, meanValue(left, right)), damping(upwinding, speed, left, right))];
    },
    viscous: diffusion(diffusivity),
  };
}

/** Options of {@link burgersEquation}. */
export interface BurgersOptions extends ScalarLawOptions {
  /** 1 by default. */
  readonly dimension?: number;
  /** The centred part of the face flux: {u²}/2 by default, or the split form's own flux. */
  readonly centralFlux?: "mean" | "energy-conserving";
}

/** u_t + Σ ∂_k(u²/2) = ∇·(ν∇u), with Roe's speed {u}. Its split form conserves ∫u². */
export function burgersEquation(options: BurgersOptions = {}): DgEquation {
  const { dimension = 1, diffusivity, upwinding = 1, centralFlux = "mean" } = options;
  requireNonNegative("the upwinding", upwinding);
  if (centralFlux !== "mean" && centralFlux !== "energy-conserving") {
    throw new RangeError(`centralFlux must be "mean" or "energy-conserving", not ${centralFlux}`);
  }
  const conserving = (a: Scalar, b: Scalar): Scalar =>
    mul(1 / 6, add(square(a), square(b), mul(a, b)));
  const averaged = (a: Scalar, b: Scalar): Scalar => mul(1 / 4, add(square(a), square(b)));
  const central = centralFlux === "mean" ? averaged : conserving;
  return {
    dimension,
    names: ["u"],
    flux: ({ state: [u] }, direction) => [mul(1 / 2, add(...direction), square(u))],
    twoPointFlux: (left, right, direction) => [
      mul(add(...direction), conserving(left.state[0], right.state[0])),
    ],
    faceFlux(left, right, normal): Scalars {
      const [a, b, along] = [left.state[0], right.state[0], add(...normal)];
      const speed = mul(along, mean(a, b));
      return [sub(mul(along, central(a, b)), damping(upwinding, speed, left, right))];
    },
    viscous: diffusion(diffusivity),
  };
}
