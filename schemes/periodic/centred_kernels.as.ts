// Five-point centred stencils on padded fields, two cells at a time. Addresses and strides are in
// bytes. A padded field is given by the address of its first cell. When n is odd, each row spills
// one value into the next, which then overwrites it; the last spills past the end of the output.
import { add, madd, mul, nmadd, sub } from "../numerics/fft/_complex_lane.as";

/** near (f₁ − f₋₁) + far (f₂ − f₋₂). */
function slope(f: usize, s: usize, near: v128, far: v128): v128 {
  const outer = sub(v128.load(f + 2 * s), v128.load(f - 2 * s));
  return madd(far, outer, mul(near, sub(v128.load(f + s), v128.load(f - s))));
}

/** The sum of the four neighbours that are `x` and `y` bytes away, less four times the centre. */
function ring(f: usize, x: usize, y: usize, fourCentres: v128): v128 {
  const alongX = add(v128.load(f - x), v128.load(f + x));
  return sub(add(alongX, add(v128.load(f - y), v128.load(f + y))), fourCentres);
}

/** Copies a field into a padded one, with a periodic border of two cells. */
export function pad(padded: usize, field: usize, n: usize, stride: usize): void {
  const row: usize = 8 * n;
  for (let j: usize = 0; j < n + 4; j++) {
    const from = field + (j + n - 2) % n * row, to = padded + j * stride - 2 * stride;
    for (let at: usize = 0; at < row; at += 16) v128.store(to + at, v128.load(from + at));
    v128.store(to - 16, v128.load(from + row - 16));
    v128.store(to + row, v128.load(from));
  }
}

/** out = offset + the slope of f along the axis on which neighbours are s apart. */
export function differentiate(
  out: usize,
  f: usize,
  n: usize,
  stride: usize,
  s: usize,
  near: f64,
  far: f64,
  offset: f64,
): void {
  const d1 = f64x2.splat(near), d2 = f64x2.splat(far), base = f64x2.splat(offset);
  const row: usize = 8 * n;
  for (let j: usize = 0; j < n; j++, out += row, f += stride) {
    for (let at: usize = 0; at < row; at += 16) {
      v128.store(out + at, add(base, inline.always(slope(f + at, s, d1, d2))));
    }
  }
}

/** out = diffusion of f − u f_x − v f_y. */
export function transport(
  out: usize,
  f: usize,
  u: usize,
  v: usize,
  n: usize,
  stride: usize,
  near: f64,
  far: f64,
  diffusionNear: f64,
  diffusionFar: f64,
): void {
  const d1 = f64x2.splat(near), d2 = f64x2.splat(far);
  const l1 = f64x2.splat(diffusionNear), l2 = f64x2.splat(diffusionFar);
  for (let j: usize = 0, cell: usize = 0; j < n; j++, f += stride, cell = 8 * n * j) {
    for (let k = f; k < f + 8 * n; k += 16, cell += 16) {
      const centre = v128.load(k), twice = add(centre, centre), four = add(twice, twice);
      let rate = mul(l1, inline.always(ring(k, 8, stride, four)));
      rate = madd(l2, inline.always(ring(k, 16, 2 * stride, four)), rate);
      rate = nmadd(v128.load(u + cell), inline.always(slope(k, 8, d1, d2)), rate);
      rate = nmadd(v128.load(v + cell), inline.always(slope(k, stride, d1, d2)), rate);
      v128.store(out + cell, rate);
    }
  }
}

/** out = u_x² + 2 u_y v_x + v_y². */
export function gradientTrace(
  out: usize,
  u: usize,
  v: usize,
  n: usize,
  stride: usize,
  near: f64,
  far: f64,
): void {
  const d1 = f64x2.splat(near), d2 = f64x2.splat(far);
  const row: usize = 8 * n;
  for (let j: usize = 0; j < n; j++, out += row, u += stride, v += stride) {
    for (let at: usize = 0; at < row; at += 16) {
      const ux = inline.always(slope(u + at, 8, d1, d2));
      const uy = inline.always(slope(u + at, stride, d1, d2));
      const vx = inline.always(slope(v + at, 8, d1, d2));
      const vy = inline.always(slope(v + at, stride, d1, d2));
      v128.store(out + at, madd(ux, ux, madd(add(uy, uy), vx, mul(vy, vy))));
    }
  }
}

/** out −= values, for an even number of entries at least `count`. */
export function subtract(out: usize, values: usize, count: usize): void {
  for (const end = out + 8 * count; out < end; out += 16, values += 16) {
    v128.store(out, sub(v128.load(out), v128.load(values)));
  }
}
