// One complex number fills one vector: the real part in lane 0, the imaginary part in lane 1.

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** c + a b, lane by lane. */
export function madd(a: v128, b: v128, c: v128): v128 {
  return f64x2.relaxed_madd(a, b, c);
}

/** c − a b, lane by lane. */
export function nmadd(a: v128, b: v128, c: v128): v128 {
  return f64x2.relaxed_nmadd(a, b, c);
}

/** Times (1, −1) lane by lane, this is the product with −i. */
export function swap(a: v128): v128 {
  return v128.shuffle<f64>(a, a, 1, 0);
}

/** The complex product with a factor w that is stored as (Re w, Re w, −Im w, Im w). */
export function times(a: v128, factor: usize): v128 {
  return madd(swap(a), v128.load(factor, 16), mul(a, v128.load(factor)));
}

// V8 rebuilds a vector literal from integer registers at each use, even in a loop. A vector that
// it cannot know, because the compiler sees this exported as a variable, is built once.
// deno-lint-ignore prefer-const
export let unit: f64 = 1;

/** The vector (a, b), to be made before a loop. */
export function pair(a: f64, b: f64): v128 {
  return f64x2(a * unit, b * unit);
}
