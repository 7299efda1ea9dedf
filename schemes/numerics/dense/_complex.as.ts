// Complex arithmetic in which a number is one (re, im) vector.

export function pair(re: f64, im: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(re), 1, im);
}

export function real(z: v128): f64 {
  return f64x2.extract_lane(z, 0);
}

export function imaginary(z: v128): f64 {
  return f64x2.extract_lane(z, 1);
}

export function swapped(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

export function conjugate(z: v128): v128 {
  return f64x2.mul(z, f64x2(1, -1));
}

export function scaled(z: v128, factor: f64): v128 {
  return f64x2.mul(z, f64x2.splat(factor));
}

// A product a z is realLanes(a) z + crossLanes(a) swapped(z), lane by lane.
export function realLanes(a: v128): v128 {
  return v128.shuffle<f64>(a, a, 0, 0);
}

export function crossLanes(a: v128): v128 {
  return f64x2.mul(v128.shuffle<f64>(a, a, 1, 1), f64x2(-1, 1));
}

export function times(a: v128, z: v128): v128 {
  return f64x2.relaxed_madd(realLanes(a), z, f64x2.mul(crossLanes(a), swapped(z)));
}

export function squaredModulus(z: v128): f64 {
  const squares = f64x2.mul(z, z);
  return real(squares) + imaginary(squares);
}

export function magnitude(z: v128): f64 {
  return abs(real(z)) + abs(imaginary(z));
}

export function over(a: v128, b: v128): v128 {
  const inverse = 1 / magnitude(b);
  const unit = scaled(b, inverse);
  return scaled(times(a, conjugate(unit)), inverse / squaredModulus(unit));
}

export function squareRoot(z: v128): v128 {
  const size = magnitude(z);
  if (size < 1e-300) return f64x2.splat(0);
  const larger = sqrt((size * sqrt(squaredModulus(scaled(z, 1 / size))) + abs(real(z))) / 2);
  const smaller = imaginary(z) / (2 * larger);
  return real(z) >= 0 ? pair(larger, smaller) : pair(smaller, larger);
}

export function at(matrix: usize, stride: i32, row: i32, column: i32): usize {
  return matrix + <usize> (row * stride + (column << 4));
}

/** y += a x */
export function addMultiple(y: usize, a: v128, x: usize, count: i32): void {
  const direct = realLanes(a);
  const cross = crossLanes(a);
  for (const end = x + <usize> (count << 4); x < end; x += 16, y += 16) {
    const z = v128.load(x);
    const partial = f64x2.relaxed_madd(direct, z, v128.load(y));
    v128.store(y, f64x2.relaxed_madd(cross, swapped(z), partial));
  }
}

/** The sum of x times the conjugate of y. */
export function innerProduct(x: usize, y: usize, count: i32): v128 {
  let direct = f64x2.splat(0);
  let cross = direct;
  for (const end = x + <usize> (count << 4); x < end; x += 16, y += 16) {
    direct = f64x2.relaxed_madd(v128.load(x), v128.load(y), direct);
    cross = f64x2.relaxed_madd(v128.load(x), swapped(v128.load(y)), cross);
  }
  return pair(real(direct) + imaginary(direct), imaginary(cross) - real(cross));
}
