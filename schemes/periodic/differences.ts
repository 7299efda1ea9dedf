// Centred differences of a padded field f at index k, along the axis on which neighbours are s
// apart. They are undivided: the caller divides by h or h².

/** Fourth-order first derivative, (1, −8, 0, 8, −1)/12. */
export function first4(f: Float64Array, k: number, s: number): number {
  return (8 * (f[k + s] - f[k - s]) - (f[k + 2 * s] - f[k - 2 * s])) * (1 / 12);
}

/** Second-order first derivative. */
export function first2(f: Float64Array, k: number, s: number): number {
  return 0.5 * (f[k + s] - f[k - s]);
}

/** The five-point Laplacian; s is the distance between rows. */
export function laplacian2(f: Float64Array, k: number, s: number): number {
  return f[k - 1] + f[k + 1] + f[k - s] + f[k + s] - 4 * f[k];
}

/** The fourth-order Laplacian, (−1, 16, −30, 16, −1)/12 along each axis. */
export function laplacian4(f: Float64Array, k: number, s: number): number {
  const near = f[k - 1] + f[k + 1] + f[k - s] + f[k + s];
  const far = f[k - 2] + f[k + 2] + f[k - 2 * s] + f[k + 2 * s];
  return (16 * near - far - 60 * f[k]) * (1 / 12);
}
