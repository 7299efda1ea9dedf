/** A computation that has no trustworthy answer: singular, non-finite or not converging. */
export class NumericalError extends Error {
  override name = "NumericalError";
}

/** Throws at the first NaN or infinity, which iterative methods would otherwise loop on. */
export function requireFinite(what: string, values: ArrayLike<number>): void {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) {
      throw new NumericalError(`${what} must be finite, but entry ${i} is ${values[i]}`);
    }
  }
}

export function requireInteger(what: string, value: number, least: number): void {
  if (!Number.isInteger(value) || value < least) {
    throw new RangeError(`${what} must be an integer of at least ${least}, but is ${value}`);
  }
}

export function requirePositive(what: string, value: number): void {
  if (!(value > 0 && value < Infinity)) {
    throw new RangeError(`${what} must be positive and finite, but is ${value}`);
  }
}

export function requireNonNegative(what: string, value: number): void {
  if (!(value >= 0 && value < Infinity)) {
    throw new RangeError(`${what} must be finite and not negative, but is ${value}`);
  }
}

export function requireLength(what: string, values: ArrayLike<unknown>, length: number): void {
  if (values.length !== length) {
    throw new RangeError(`${what} must have ${length} entries, but has ${values.length}`);
  }
}
