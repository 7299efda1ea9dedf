/** u_t + u u_x = 0 from 1 + ½ sin πx, by its characteristics. The wave breaks at t = 2/π. */
export function steepeningWave(x: number, time: number): number {
  if (!(time < 0.6)) throw new RangeError(`the wave is wanted before t = 0.6, not at ${time}`);
  // u = u₀(x − u t) is a contraction by πt/2.
  let [u, change] = [1, Infinity];
  for (let iteration = 0; iteration < 1000 && change > 1e-15; iteration++) {
    const next = 1 + Math.sin(Math.PI * (x - u * time)) / 2;
    [u, change] = [next, Math.abs(next - u)];
  }
  return u;
}
