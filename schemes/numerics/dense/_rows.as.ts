// Operations on contiguous runs of doubles.

export function at(matrix: usize, stride: i32, row: i32, column: i32): usize {
  return matrix + <usize> (row * stride + (column << 3));
}

export function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** y += a x */
export function addMultiple(y: usize, a: f64, x: usize, count: i32): void {
  const factor = f64x2.splat(a);
  for (const end = x + <usize> ((count & ~1) << 3); x < end; x += 16, y += 16) {
    v128.store(y, f64x2.relaxed_madd(factor, v128.load(x), v128.load(y)));
  }
  if (count & 1) store<f64>(y, load<f64>(y) + a * load<f64>(x));
}

export function dot(x: usize, y: usize, count: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  for (; count >= 4; count -= 4, x += 32, y += 32) {
    even = f64x2.relaxed_madd(v128.load(x), v128.load(y), even);
    odd = f64x2.relaxed_madd(v128.load(x, 16), v128.load(y, 16), odd);
  }
  let sum = laneSum(f64x2.add(even, odd));
  for (; count > 0; count--, x += 8, y += 8) sum += load<f64>(x) * load<f64>(y);
  return sum;
}
