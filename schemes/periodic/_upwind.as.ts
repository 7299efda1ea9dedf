// Upwind kernels. Face k of an axis lies between cells k − s and k. `low` and `high` hold the
// values that each cell gives to its lower and upper faces.
import { add, madd, mul, nmadd, sub } from "../numerics/fft/_complex_lane.as";
import { slope } from "./_centred.as";

function choose(mask: v128, ifSet: v128, otherwise: v128): v128 {
  return i64x2.relaxed_laneselect(ifSet, otherwise, mask);
}

function smaller(a: v128, b: v128): v128 {
  return f64x2.lt(f64x2.abs(a), f64x2.abs(b));
}

/** Twice the upwind value at a face; where the speed is zero, the sum of the two. */
function twiceUpwind(speed: v128, behind: v128, ahead: v128): v128 {
  const zero = f64x2.splat(0);
  return add(
    choose(f64x2.lt(speed, zero), ahead, behind),
    choose(f64x2.gt(speed, zero), behind, ahead),
  );
}

/**
 * Each cell's ENO value at its face toward the neighbour at +s, in Newton's form. A name's digit
 * counts the steps that the stencil has grown upwind.
 */
export function enoFace(
  out: usize,
  bytes: usize,
  field: usize,
  s: isize,
  first: f64,
  second0: f64,
  second1: f64,
  third0: f64,
  third1: f64,
  third2: f64,
): void {
  const w = f64x2.splat(first), w0 = f64x2.splat(second0), w1 = f64x2.splat(second1);
  const z0 = f64x2.splat(third0), z1 = f64x2.splat(third1), z2 = f64x2.splat(third2);
  const s2 = s + s, s3 = s2 + s;
  for (let k: usize = 0; k < bytes; k += 16) {
    const f = field + k;
    const own = v128.load(f), back = v128.load(f - s), ahead = v128.load(f + s);
    const back2 = v128.load(f - s2), ahead2 = v128.load(f + s2);
    const jump0 = sub(ahead, own), jump1 = sub(own, back);
    const jumpAhead = sub(ahead2, ahead), jumpBack = sub(back, back2);
    const bend0 = sub(jumpAhead, jump0), bend1 = sub(jump0, jump1), bend2 = sub(jump1, jumpBack);
    const bendAhead = sub(sub(v128.load(f + s3), ahead2), jumpAhead);
    const bendBack = sub(jumpBack, sub(back2, v128.load(f - s3)));

    const grew = smaller(jump1, jump0);
    let value = madd(w, choose(grew, jump1, jump0), own);

    const up = choose(grew, bend2, bend1), down = choose(grew, bend1, bend0);
    const grewAgain = smaller(up, down), bend = choose(grewAgain, up, down);
    value = madd(choose(grew, w1, w0), bend, value);

    const twistUp = sub(bend, choose(grewAgain, choose(grew, bendBack, bend2), up));
    const twistDown = sub(choose(grewAgain, down, choose(grew, bend0, bendAhead)), bend);
    const weight = choose(grewAgain, choose(grew, z2, z1), choose(grew, z1, z0));
    v128.store(
      out + k,
      madd(weight, choose(smaller(twistUp, twistDown), twistUp, twistDown), value),
    );
  }
}

/** The flux through each face: the mean of the two cells' speeds times the upwind value. */
export function upwindFlux(
  out: usize,
  bytes: usize,
  speed: usize,
  low: usize,
  high: usize,
  s: usize,
): void {
  const quarter = f64x2.splat(0.25);
  for (let k: usize = 0; k < bytes; k += 16) {
    const sum = add(v128.load(speed + k - s), v128.load(speed + k));
    const value = inline.always(twiceUpwind(sum, v128.load(high + k - s), v128.load(low + k)));
    v128.store(out + k, mul(mul(quarter, sum), value));
  }
}

/** low, high = start − (travel speed ± 1) times the slope of f. */
export function extrapolate(
  low: usize,
  high: usize,
  bytes: usize,
  start: usize,
  f: usize,
  speed: usize,
  s: usize,
  near: f64,
  far: f64,
  travel: f64,
): void {
  const d1 = f64x2.splat(near), d2 = f64x2.splat(far), w = f64x2.splat(travel);
  for (let k: usize = 0; k < bytes; k += 16) {
    const change = inline.always(slope(f + k, s, d1, d2));
    const centre = nmadd(mul(w, v128.load(speed + k)), change, v128.load(start + k));
    v128.store(low + k, sub(centre, change));
    v128.store(high + k, add(centre, change));
  }
}

/** The normal velocity at each face, upwinded by the sum of its two values. */
export function riemannVelocity(out: usize, bytes: usize, low: usize, high: usize, s: usize): void {
  const half = f64x2.splat(0.5);
  for (let k: usize = 0; k < bytes; k += 16) {
    const behind = v128.load(high + k - s), ahead = v128.load(low + k);
    v128.store(out + k, mul(half, inline.always(twiceUpwind(add(behind, ahead), behind, ahead))));
  }
}

/** out = weight times the mean of the two faces' speeds times the difference of their values. */
export function convect(
  out: usize,
  bytes: usize,
  normal: usize,
  low: usize,
  high: usize,
  s: usize,
  weight: f64,
): void {
  const w = f64x2.splat(weight / 4);
  for (let k: usize = 0; k < bytes; k += 16) {
    const inner = v128.load(normal + k), outer = v128.load(normal + k + s);
    const lower = inline.always(twiceUpwind(inner, v128.load(high + k - s), v128.load(low + k)));
    const upper = inline.always(twiceUpwind(outer, v128.load(high + k), v128.load(low + k + s)));
    v128.store(out + k, mul(mul(w, add(inner, outer)), sub(upper, lower)));
  }
}
