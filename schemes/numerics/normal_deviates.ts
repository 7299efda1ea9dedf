import { requireInteger } from "./errors.ts";

/** A function that fills arrays with independent standard normal numbers, the same for each seed. */
export function normalDeviates(seed: number): (values: Float64Array) => void {
  requireInteger("the seed", seed, 0);
  const scrambled = (x: number): number => {
    x = Math.imul(x ^ x >>> 16, 0x85ebca6b);
    x = Math.imul(x ^ x >>> 13, 0xc2b2ae35);
    return (x ^ x >>> 16) >>> 0;
  };
  // A Weyl sequence through MurmurHash3's finaliser: uniform on (0, 1), with period 2³².
  let counter = scrambled(seed) | 0;
  const uniform = (): number => (scrambled(counter = counter + 0x9e3779b9 | 0) + 0.5) / 2 ** 32;
  return (values) => {
    // Box and Muller (1958).
    for (let i = 0; i < values.length; i += 2) {
      const radius = Math.sqrt(-2 * Math.log(uniform()));
      const angle = 2 * Math.PI * uniform();
      values[i] = radius * Math.cos(angle);
      if (i + 1 < values.length) values[i + 1] = radius * Math.sin(angle);
    }
  };
}
