import { requireFinite, requireLength, requireNonNegative } from "../numerics/errors.ts";
import { sparseCholesky, type SparseFactorisation } from "../numerics/sparse/factorisation.ts";
import {
  multiplySparse,
  SparseBuilder,
  type SparseMatrix,
} from "../numerics/sparse/sparse_matrix.ts";
import type { SvvBasis, SvvKernel } from "../physics/svv_kernels.ts";
import { elementMatrices, slopeFilter } from "./element_1d.ts";
import { addEndFluxes, type CgEnds, type PlacedEnd, placeEnds } from "./ends.ts";
import { march, type MarchOptions1d } from "./march.ts";
import { adaptiveSvvTerm, burgersTerm, type LoadTerm } from "./nonlinear_terms.ts";
import { type Segment, SegmentSpace } from "./segments.ts";
import { type SvvScaling, svvViscosity } from "./svv_scaling.ts";

/**
 * Spectral vanishing viscosity on segments. Its strength μ is either one `viscosity`, or an
 * `amplitude` μ0 that each element scales by its own size and degree.
 */
export type CgSvv =
  & {
    readonly kernel: SvvKernel;
    /** `orthogonal` by default. */
    readonly basis?: SvvBasis;
    /** Multiplies μ by |u_x|/max|u_x| (Karamanos and Karniadakis 2000, eq. 12). */
    readonly adaptive?: boolean;
  }
  & ({ readonly viscosity: number } | { readonly amplitude: number; readonly scaling: SvvScaling });

/** Options of {@link CgSolver1d}. */
export interface CgSolver1dOptions {
  /** The ends of the elements, ascending. */
  readonly vertices: ArrayLike<number>;
  readonly degree: number;
  /** Without them the mesh is periodic, and the last vertex is the image of the first. */
  readonly ends?: CgEnds;
  /** The advection speed a, of either sign; 0 by default. */
  readonly speed?: number;
  /** Adds u u_x, which makes the equation Burgers'. */
  readonly burgers?: boolean;
  /** The physical viscosity ν, 0 by default. */
  readonly viscosity?: number;
  readonly svv?: CgSvv;
}

function svvViscosityIn({ jacobian }: Segment, options: CgSolver1dOptions): number {
  const { svv, degree, speed = 0, burgers } = options;
  if (!svv) return 0;
  if ("viscosity" in svv) {
    if ("amplitude" in svv) throw new RangeError("SVV takes a viscosity or an amplitude, not both");
    requireNonNegative("the SVV viscosity", svv.viscosity);
    return svv.viscosity;
  }
  if (burgers && svv.scaling === "proposed") {
    throw new RangeError("the proposed SVV scaling needs a constant speed: give an SVV viscosity");
  }
  return svvViscosity({ ...svv, degree, speed, elementSize: 2 * jacobian });
}

/**
 * Continuous Galerkin on segments for u_t + a u_x = ν u_xx + μ (Q⋆u_x)_x, with u u_x on the left if
 * asked. The mass matrix is consistent and advection is integrated exactly. A state holds, element
 * by element, the left vertex and then the bubbles, and last the right end if there is one.
 */
export class CgSolver1d {
  /** The length of a state. */
  readonly size: number;
  readonly #space: SegmentSpace;
  readonly #ends: readonly PlacedEnd[];
  readonly #fixed: readonly PlacedEnd[];
  readonly #mass: SparseMatrix;
  /** Of the mass matrix with the identity's rows and columns at Dirichlet ends. */
  readonly #factors: SparseFactorisation;
  readonly #operator: SparseMatrix;
  readonly #terms: LoadTerm[];

  constructor(options: CgSolver1dOptions) {
    const { vertices, degree, speed = 0, viscosity = 0, svv } = options;
    requireFinite("the speed", [speed]);
    requireNonNegative("the viscosity", viscosity);
    const space = this.#space = new SegmentSpace(vertices, degree, !options.ends);
    this.size = space.size;
    const ends = this.#ends = options.ends ? placeEnds(options.ends, space.size, viscosity) : [];
    this.#fixed = ends.filter(({ kind }) => kind === "dirichlet");

    const filter = slopeFilter(degree, svv?.kernel ?? (() => 0), svv?.basis);
    const svvViscosities = space.elements.map((element) => svvViscosityIn(element, options));
    const { mass, advection, diffusion } = elementMatrices(degree);
    const filtered = elementMatrices(degree, (mode) => filter[mode]).diffusion;
    const [wholeMass, freeMass, operator] = [0, 1, 2].map(() => new SparseBuilder(space.size));
    space.elements.forEach(({ jacobian, unknowns }, element) => {
      const mu = svv?.adaptive ? 0 : svvViscosities[element];
      const block = advection.data.map((entry, k) =>
        -speed * entry - (viscosity * diffusion.data[k] + mu * filtered.data[k]) / jacobian
      );
      const scaledMass = mass.data.map((entry) => jacobian * entry);
      const free = unknowns.map((i) => this.#fixed.some(({ unknown }) => unknown === i) ? -1 : i);
      operator.addBlock(unknowns, unknowns, block);
      wholeMass.addBlock(unknowns, unknowns, scaledMass);
      freeMass.addBlock(free, free, scaledMass);
    });
    for (const { unknown } of this.#fixed) freeMass.add(unknown, unknown, 1);
    this.#mass = wholeMass.build();
    this.#factors = sparseCholesky(freeMass.build());
    this.#operator = operator.build();

    this.#terms = [(state, load) => addEndFluxes(ends, viscosity, state, load)];
    if (options.burgers) this.#terms.push(burgersTerm(space));
    if (svv?.adaptive) this.#terms.push(adaptiveSvvTerm(space, filter, svvViscosities));
  }

  /** The state nearest to `u` in L2, of those that meet the Dirichlet conditions. */
  project(u: (x: number) => number): Float64Array {
    const load = this.#space.load(u);
    requireFinite("the projected function", load);
    const known = new Float64Array(this.size);
    for (const { unknown, value } of this.#fixed) known[unknown] = value;
    multiplySparse(this.#mass, known).forEach((entry, i) => load[i] -= entry);
    for (const { unknown, value } of this.#fixed) load[unknown] = value;
    return this.#factors.solve(load);
  }

  /** The solution at x, which a periodic mesh wraps into its period. */
  evaluate(state: Float64Array, x: number): number {
    return this.#space.evaluate(state, x);
  }

  /** ½ ∫ u². */
  energy(state: Float64Array): number {
    requireLength("the state", state, this.size);
    return multiplySparse(this.#mass, state).reduce((sum, load, i) => sum + load * state[i], 0) / 2;
  }

  /** The state after `duration`. Throws `NumericalError` if it blows up. */
  advance(initial: Float64Array, options: MarchOptions1d): Float64Array {
    requireLength("the state", initial, this.size);
    const start = initial.slice();
    for (const { unknown, value } of this.#fixed) start[unknown] = value;
    const load = new Float64Array(this.size);
    const rightHandSide = (rate: Float64Array, state: Float64Array): void => {
      multiplySparse(this.#operator, state, load);
      for (const term of this.#terms) term(state, load);
      for (const { unknown } of this.#fixed) load[unknown] = 0;
      this.#factors.solve(load, rate);
    };
    const dataSize = Math.max(0, ...this.#ends.map(({ value }) => Math.abs(value)));
    return march(start, rightHandSide, options, dataSize);
  }
}
