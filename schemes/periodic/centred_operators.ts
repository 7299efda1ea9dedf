import { Scratch } from "../numerics/scratch.ts";
import * as kernels from "./centred_kernels.wasm";
import type { PeriodicGrid, VectorField } from "./grid.ts";

/** The weights of a centred stencil at distances of one and two cells. */
export type Weights = readonly [near: number, far: number];

/** Undivided centred differences of one order. */
export interface CentredStencils {
  /** Of f₊ − f₋ in the first derivative. */
  readonly first: Weights;
  /** Of f₊ − 2f + f₋ in the second derivative. */
  readonly second: Weights;
}

export const CENTRED_STENCILS: Readonly<Record<2 | 4, CentredStencils>> = {
  2: { first: [1 / 2, 0], second: [1, 0] },
  4: { first: [8 / 12, -1 / 12], second: [16 / 12, -1 / 12] },
};

/** (1, −4, 6, −4, 1), in the form of {@link CentredStencils.second}. */
const FOURTH_DIFFERENCE: Weights = [-4, 1];

/** Minus the symbol of the second difference at θ = 2πkh, written without cancellation. */
export function secondSymbol({ second: [near, far] }: CentredStencils, theta: number): number {
  return 4 * (near * Math.sin(theta / 2) ** 2 + far * Math.sin(theta) ** 2);
}

const scratch = new Scratch(kernels.memory);

/** The fields in the kernels' memory. Each has room for a padded field. */
const [U, V, SCALAR, PADDED, SECOND_PADDED, RESULT, SLOTS] = [0, 1, 2, 3, 4, 5, 6];

/** The terms of the centred schemes, computed in WebAssembly with the given stencils. */
export class CentredOperators {
  readonly #n: number;
  readonly #stride: number;
  readonly #first: Weights;
  readonly #diffusion: Weights;

  /** The diffusion is ν Δ − hyperviscosity h⁴ (∂⁴/∂x⁴ + ∂⁴/∂y⁴). */
  constructor(
    { n }: PeriodicGrid,
    { first, second }: CentredStencils,
    viscosity: number,
    hyperviscosity = 0,
  ) {
    const diffusion = (distance: number): number =>
      viscosity * n * n * second[distance] - hyperviscosity * FOURTH_DIFFERENCE[distance];
    this.#n = n;
    this.#stride = 8 * (n + 4);
    this.#first = [n * first[0], n * first[1]];
    this.#diffusion = [diffusion(0), diffusion(1)];
  }

  /** (u, v) = drift + (ψ_y, −ψ_x). */
  streamVelocity([u, v]: VectorField, stream: Float64Array, drift: readonly number[]): void {
    this.#loadStreamVelocity(stream, drift);
    this.#store(u, U);
    this.#store(v, V);
  }

  /** ω_t = −u ω_x − v ω_y + diffusion, with the velocity of {@link streamVelocity}. */
  vorticityRate(
    rate: Float64Array,
    vorticity: Float64Array,
    stream: Float64Array,
    drift: readonly number[],
  ): void {
    this.#loadStreamVelocity(stream, drift);
    this.#transport(this.#loadPadded(PADDED, SCALAR, vorticity));
    this.#store(rate, RESULT);
  }

  /** −Δp = u_x² + 2 u_y v_x + v_y². */
  pressureSource(source: Float64Array, [u, v]: VectorField): void {
    const paddedU = this.#loadPadded(PADDED, U, u), paddedV = this.#loadPadded(SECOND_PADDED, V, v);
    const result = this.#address(RESULT);
    kernels.gradientTrace(result, paddedU, paddedV, this.#n, this.#stride, ...this.#first);
    this.#store(source, RESULT);
  }

  /** U_t = −(U·∇)U − ∇p + diffusion. */
  momentumRate(rate: VectorField, [u, v]: VectorField, pressure: Float64Array): void {
    const paddedPressure = this.#loadPadded(SECOND_PADDED, SCALAR, pressure);
    this.#load(U, u);
    this.#load(V, v);
    for (let axis = 0; axis < 2; axis++) {
      this.#transport(this.#pad(PADDED, U + axis));
      this.#differentiate(SCALAR, paddedPressure, axis, 1, 0);
      kernels.subtract(this.#address(RESULT), this.#address(SCALAR), u.length);
      this.#store(rate[axis], RESULT);
    }
  }

  #loadStreamVelocity(stream: Float64Array, drift: readonly number[]): void {
    const padded = this.#loadPadded(PADDED, SCALAR, stream);
    this.#differentiate(U, padded, 1, 1, drift[0]);
    this.#differentiate(V, padded, 0, -1, drift[1]);
  }

  #differentiate(slot: number, padded: number, axis: number, sign: number, offset: number): void {
    const out = this.#address(slot), step = axis === 0 ? 8 : this.#stride;
    const near = sign * this.#first[0], far = sign * this.#first[1];
    kernels.differentiate(out, padded, this.#n, this.#stride, step, near, far, offset);
  }

  #transport(padded: number): void {
    const out = this.#address(RESULT), u = this.#address(U), v = this.#address(V);
    kernels.transport(out, padded, u, v, this.#n, this.#stride, ...this.#first, ...this.#diffusion);
  }

  #address(slot: number): number {
    return slot * (this.#n + 6) * this.#stride;
  }

  #heap(): Float64Array {
    return scratch.doubles(this.#address(SLOTS) / 8);
  }

  #load(slot: number, field: Float64Array): void {
    this.#heap().set(field, this.#address(slot) / 8);
  }

  /** Returns the address of the padded field's first cell. */
  #pad(paddedSlot: number, slot: number): number {
    const padded = this.#address(paddedSlot) + 2 * this.#stride + 16;
    kernels.pad(padded, this.#address(slot), this.#n, this.#stride);
    return padded;
  }

  #loadPadded(paddedSlot: number, slot: number, field: Float64Array): number {
    this.#load(slot, field);
    return this.#pad(paddedSlot, slot);
  }

  #store(field: Float64Array, slot: number): void {
    const start = this.#address(slot) / 8;
    field.set(this.#heap().subarray(start, start + field.length));
  }
}
