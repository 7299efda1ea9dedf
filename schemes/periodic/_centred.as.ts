// Five-point centred stencils, with weights `near` and `far` at distances of one and two cells.
import { add, madd, mul, nmadd, sub } from "../numerics/fft/_complex_lane.as";

/** near (f₁ − f₋₁) + far (f₂ − f₋₂). */
export function slope(f: usize, s: usize, near: v128, far: v128): v128 {
  const outer = sub(v128.load(f + s + s), v128.load(f - s - s));
  return madd(far, outer, mul(near, sub(v128.load(f + s), v128.load(f - s))));
}

/** The sum of the four neighbours that are x and y away, less four times the centre. */
function ring(f: usize, x: usize, y: usize): v128 {
  const centre = v128.load(f), twice = add(centre, centre);
  const alongX = add(v128.load(f - x), v128.load(f + x));
  return sub(add(alongX, add(v128.load(f - y), v128.load(f + y))), add(twice, twice));
}

function diffusion(f: usize, stride: usize, near: v128, far: v128): v128 {
  const inner = inline.always(ring(f, 8, stride)), outer = inline.always(ring(f, 16, stride << 1));
  return madd(far, outer, mul(near, inner));
}

/** out = offset + the slope of f. */
export function differentiate(
  out: usize,
  bytes: usize,
  f: usize,
  s: usize,
  near: f64,
  far: f64,
  offset: f64,
): void {
  const d1 = f64x2.splat(near), d2 = f64x2.splat(far), base = f64x2.splat(offset);
  for (let k: usize = 0; k < bytes; k += 16) {
    v128.store(out + k, add(base, inline.always(slope(f + k, s, d1, d2))));
  }
}

/** out += the slope of f. */
export function addSlope(out: usize, bytes: usize, f: usize, s: usize, near: f64, far: f64): void {
  const d1 = f64x2.splat(near), d2 = f64x2.splat(far);
  for (let k: usize = 0; k < bytes; k += 16) {
    v128.store(out + k, add(v128.load(out + k), inline.always(slope(f + k, s, d1, d2))));
  }
}

export function diffuse(
  out: usize,
  bytes: usize,
  f: usize,
  stride: usize,
  near: f64,
  far: f64,
): void {
  const l1 = f64x2.splat(near), l2 = f64x2.splat(far);
  for (let k: usize = 0; k < bytes; k += 16) {
    v128.store(out + k, inline.always(diffusion(f + k, stride, l1, l2)));
  }
}

/** out = the diffusion of f − u f_x − v f_y. */
export function transport(
  out: usize,
  bytes: usize,
  f: usize,
  u: usize,
  v: usize,
  stride: usize,
  near: f64,
  far: f64,
  diffusionNear: f64,
  diffusionFar: f64,
): void {
  const d1 = f64x2.splat(near), d2 = f64x2.splat(far);
  const l1 = f64x2.splat(diffusionNear), l2 = f64x2.splat(diffusionFar);
  for (let k: usize = 0; k < bytes; k += 16) {
    let rate = inline.always(diffusion(f + k, stride, l1, l2));
    rate = nmadd(v128.load(u + k), inline.always(slope(f + k, 8, d1, d2)), rate);
    rate = nmadd(v128.load(v + k), inline.always(slope(f + k, stride, d1, d2)), rate);
    v128.store(out + k, rate);
  }
}

/** out = u_x² + 2 u_y v_x + v_y². */
export function gradientTrace(
  out: usize,
  bytes: usize,
  u: usize,
  v: usize,
  stride: usize,
  near: f64,
  far: f64,
): void {
  const d1 = f64x2.splat(near), d2 = f64x2.splat(far);
  for (let k: usize = 0; k < bytes; k += 16) {
    const ux = inline.always(slope(u + k, 8, d1, d2));
    const uy = inline.always(slope(u + k, stride, d1, d2));
    const vx = inline.always(slope(v + k, 8, d1, d2));
    const vy = inline.always(slope(v + k, stride, d1, d2));
    v128.store(out + k, madd(ux, ux, madd(add(uy, uy), vx, mul(vy, vy))));
  }
}
