import { largestMagnitude } from "../numerics/dense/operands.ts";
import {
  NumericalError,
  requireFinite,
  requireInteger,
  requireLength,
  requirePositive,
} from "../numerics/errors.ts";
import { modalBasis } from "../numerics/polynomials/modal_basis.ts";
import { gaussRule } from "../numerics/polynomials/quadrature.ts";
import { sparseCholesky, type SparseFactorisation } from "../numerics/sparse/factorisation.ts";
import {
  multiplySparse,
  SparseBuilder,
  type SparseMatrix,
} from "../numerics/sparse/sparse_matrix.ts";
import { classicalRk4 } from "../numerics/time/rk4.ts";
import type { TimeScheme } from "../numerics/time/stepper.ts";
import type { SvvKernel } from "../physics/svv_kernels.ts";
import { elementMatrices } from "./element_1d.ts";
import { type SvvScaling, svvViscosity } from "./svv_scaling.ts";

/** Options of {@link PeriodicCgSolver}. */
export interface PeriodicCgOptions {
  /** The ends of the elements, ascending. The last is the periodic image of the first. */
  readonly vertices: ArrayLike<number>;
  readonly degree: number;
  /** The advection speed a, of either sign. */
  readonly speed: number;
  /** The physical viscosity ν, 0 by default. */
  readonly viscosity?: number;
  /** Spectral vanishing viscosity of amplitude μ0, scaled in each element by its own size. */
  readonly svv?: {
    readonly kernel: SvvKernel;
    readonly amplitude: number;
    readonly scaling: SvvScaling;
  };
}

/** Gauss points beyond the degree, so that a barely resolved wave is projected to round-off. */
const EXTRA_POINTS = 16;

/**
 * Continuous Galerkin for u_t + a u_x = ν u_xx + μ (Q⋆u_x)_x on any periodic 1D mesh, with a
 * consistent mass matrix. A state holds, element by element, the left vertex and then the bubbles.
 */
export class PeriodicCgSolver {
  /** The length of a state. */
  readonly size: number;
  readonly #vertices: Float64Array;
  readonly #degree: number;
  readonly #mass: SparseFactorisation;
  readonly #operator: SparseMatrix;

  constructor({ vertices, degree, speed, viscosity = 0, svv }: PeriodicCgOptions) {
    requireInteger("the number of vertices", vertices.length, 2);
    requireFinite("the speed", [speed]);
    if (!(viscosity >= 0 && viscosity < Infinity)) {
      throw new RangeError(`the viscosity must be finite and at least 0, but is ${viscosity}`);
    }
    const { mass, advection, diffusion } = elementMatrices(degree);
    const filtered = elementMatrices(degree, svv?.kernel).diffusion;
    this.#vertices = Float64Array.from(vertices);
    this.#degree = degree;
    this.size = degree * (vertices.length - 1);

    const globalMass = new SparseBuilder(this.size);
    const globalOperator = new SparseBuilder(this.size);
    for (let element = 0; element < vertices.length - 1; element++) {
      const elementSize = vertices[element + 1] - vertices[element];
      requirePositive(`the size of element ${element}`, elementSize);
      const jacobian = elementSize / 2;
      const mu = svv ? svvViscosity({ ...svv, degree, speed, elementSize }) : 0;
      const operator = advection.data.map((entry, k) =>
        -speed * entry - (viscosity * diffusion.data[k] + mu * filtered.data[k]) / jacobian
      );
      const unknowns = this.#unknownsOf(element);
      globalMass.addBlock(unknowns, unknowns, mass.data.map((entry) => jacobian * entry));
      globalOperator.addBlock(unknowns, unknowns, operator);
    }
    this.#mass = sparseCholesky(globalMass.build());
    this.#operator = globalOperator.build();
  }

  /** The state nearest to `u` in L2. */
  project(u: (x: number) => number): Float64Array {
    const { points, weights } = gaussRule(this.#degree + EXTRA_POINTS);
    const load = new Float64Array(this.size);
    for (let element = 0; element < this.#vertices.length - 1; element++) {
      const left = this.#vertices[element];
      const jacobian = (this.#vertices[element + 1] - left) / 2;
      const unknowns = this.#unknownsOf(element);
      points.forEach((xi, q) => {
        const weighted = jacobian * weights[q] * u(left + jacobian * (1 + xi));
        unknowns.forEach((i, mode) => load[i] += weighted * modalBasis(this.#degree, mode, xi));
      });
    }
    requireFinite("the projected function", load);
    return this.#mass.solve(load);
  }

  /** The solution at any x, which is wrapped into the period. */
  evaluate(state: Float64Array, x: number): number {
    requireLength("the state", state, this.size);
    requireFinite("the position", [x]);
    const vertices = this.#vertices;
    const period = vertices[vertices.length - 1] - vertices[0];
    const wrapped = x - period * Math.floor((x - vertices[0]) / period);
    let element = 0;
    for (let beyond = vertices.length - 1; beyond - element > 1;) {
      const middle = (element + beyond) >> 1;
      if (vertices[middle] <= wrapped) element = middle;
      else beyond = middle;
    }
    const xi = 2 * (wrapped - vertices[element]) / (vertices[element + 1] - vertices[element]) - 1;
    return this.#unknownsOf(element)
      .reduce((sum, i, mode) => sum + state[i] * modalBasis(this.#degree, mode, xi), 0);
  }

  /** The state after `duration`, in equal explicit steps, by default of classical Runge–Kutta. */
  advance(
    initial: Float64Array,
    options: { duration: number; steps: number; timeScheme?: TimeScheme },
  ): Float64Array {
    const { duration, steps, timeScheme = classicalRk4 } = options;
    requireLength("the state", initial, this.size);
    requirePositive("the duration", duration);
    requireInteger("the number of steps", steps, 1);
    const load = new Float64Array(this.size);
    const step = timeScheme(this.size, (rate, state) => {
      this.#mass.solve(multiplySparse(this.#operator, state, load), rate);
    });
    const state = initial.slice();
    const dt = duration / steps;
    // The semi-discrete energy cannot grow, so growth on this scale comes from the time step.
    const limit = 1e12 * largestMagnitude(state);
    for (let n = 0; n < steps; n++) {
      step(state, n * dt, dt);
      if (!(largestMagnitude(state) <= limit)) {
        throw new NumericalError(`the solution blew up in step ${n + 1}: Δt = ${dt} is too long`);
      }
    }
    return state;
  }

  /** Where each of an element's modes lies in a state. */
  #unknownsOf(element: number): number[] {
    const first = element * this.#degree;
    return Array.from({ length: this.#degree + 1 }, (_, mode) => (first + mode) % this.size);
  }
}
