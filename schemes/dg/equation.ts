import type { Scalar } from "../numerics/differentiation/graph.ts";
import type { Scalars } from "../physics/scalar_vectors.ts";
import type { DgPoint, DgQuantity } from "./point.ts";

/** One value for each equation, from two points and a direction. */
export type DgPairFunction = (first: DgPoint, second: DgPoint, direction: Scalars) => Scalars;

/** A term B(q)·∇w(q), on the left side, that is not a divergence. */
export interface DgNonConservativeTerm {
  /** (B(first)·direction) w(second). */
  readonly product: DgPairFunction;
  /**
   * What a face adds to the outward flux of the first point, given its outward unit normal. By
   * default (B·n)({w} − w), the central choice.
   */
  readonly face?: DgPairFunction;
}

/** The term ∇·F_v, on the right side. A flux has one vector for each equation. */
export interface DgViscousTerm {
  /** The variables whose gradients the flux needs. */
  readonly variables: DgQuantity;
  /**
   * Linear in `gradient`, which has one row for each variable: penalties pass a jump in its place.
   * A viscosity that depends on the flow's gradient takes that from `point.gradient`.
   */
  flux(point: DgPoint, gradient: readonly Scalars[]): readonly Scalars[];
  /** A further flux that penalties leave out, such as one made of filtered gradients. */
  modelFlux?(point: DgPoint): readonly Scalars[];
}

/** q_t + ∇·F + B·∇w = ∇·F_v + s, written with `scalar`, so that it can be differentiated. */
export interface DgEquation {
  readonly dimension: number;
  /** One for each unknown. */
  readonly names: readonly string[];
  /** What is worth computing once at a node, to be read as `point.variables`. */
  readonly variables?: DgQuantity;
  /** F·direction. */
  flux(point: DgPoint, direction: Scalars): Scalars;
  /** The symmetric flux of the split form, linear in the direction. */
  readonly twoPointFlux?: DgPairFunction;
  /** The flux through a face whose unit normal points from the first point to the second. */
  readonly faceFlux: DgPairFunction;
  readonly nonConservative?: DgNonConservativeTerm;
  readonly viscous?: DgViscousTerm;
  readonly source?: DgQuantity;
  /** The diagonal of M⁻¹, for an equation that starts M(q) q_t. It scales sources and terms too. */
  readonly inverseMass?: DgQuantity;
  /** What must stay above zero, by name. */
  positive?(point: DgPoint): Readonly<Record<string, Scalar>>;
  /** How many faces a dependence crosses, where stages take it further than the scheme does. */
  readonly reach?: number;
}

/** A boundary condition. Normals are outward and of unit length. */
export interface DgBoundary {
  /** The state that the face flux sees beyond the boundary. */
  outside(inside: DgPoint, normal: Scalars): Scalars;
  /** The viscous variables on the boundary, given the inner ones. By default those of `outside`. */
  viscousValues?(inside: DgPoint, normal: Scalars, own: Scalars): Scalars;
  /** F_v·n on the boundary, given the inner one with its penalty, which is the default. */
  viscousFlux?(inside: DgPoint, normal: Scalars, own: Scalars): Scalars;
}
