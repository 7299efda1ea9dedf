// Values at the face between cell k of a padded field and its downwind neighbour k + s; a negative
// s mirrors the stencil. An ENO stencil starts as the upwind cell alone and grows, one cell at a
// time, to the side with the smaller undivided difference. `shift` counts its steps upwind.

/** The fourth-order flux, whose differences give the derivative, on the centred stencil. */
export function centredFlux4(f: Float64Array, k: number, s: number): number {
  return (7 * (f[k] + f[k + s]) - (f[k - s] + f[k + 2 * s])) * (1 / 12);
}

/** The fourth-order flux on the ENO stencil of four cells. */
export function enoFlux4(f: Float64Array, k: number, s: number): number {
  let shift = Math.abs(f[k] - f[k - s]) < Math.abs(f[k + s] - f[k]) ? 1 : 0;

  // The stencil is b, c, and the candidates are a and d.
  let at = k - shift * s;
  let a = f[at - s], b = f[at], c = f[at + s], d = f[at + 2 * s], e: number;
  if (Math.abs(a - 2 * b + c) < Math.abs(b - 2 * c + d)) {
    shift++, at -= s;
    e = d, d = c, c = b, b = a, a = f[at - s];
  } else {
    e = f[at + 3 * s];
  }

  // The stencil is b, c, d, and the candidates are a and e.
  if (Math.abs(d - a - 3 * (c - b)) < Math.abs(e - b - 3 * (d - c))) {
    shift++;
    e = d, d = c, c = b, b = a;
  }

  if (shift === 0) return (3 * b + 13 * c - 5 * d + e) * (1 / 12);
  if (shift === 1) return (-b + 7 * c + 7 * d - e) * (1 / 12);
  if (shift === 2) return (b - 5 * c + 13 * d + 3 * e) * (1 / 12);
  return (-3 * b + 13 * c - 23 * d + 25 * e) * (1 / 12);
}

/** The value of the parabola through the ENO stencil of three cells. */
export function enoValue3(f: Float64Array, k: number, s: number): number {
  const back = f[k - s], own = f[k], ahead = f[k + s];
  const curvature = Math.abs(back - 2 * own + ahead);
  if (Math.abs(own - back) < Math.abs(ahead - own)) {
    const farBack = f[k - 2 * s];
    if (Math.abs(farBack - 2 * back + own) < curvature) {
      return (3 * farBack - 10 * back + 15 * own) / 8;
    }
  } else {
    const farAhead = f[k + 2 * s];
    if (Math.abs(own - 2 * ahead + farAhead) <= curvature) {
      return (3 * own + 6 * ahead - farAhead) / 8;
    }
  }
  return (-back + 6 * own + 3 * ahead) / 8;
}
