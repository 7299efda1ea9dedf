/** A flow on the periodic unit square at one instant. */
export interface PeriodicSolution {
  velocity(x: number, y: number): [number, number];
  vorticity(x: number, y: number): number;
}

/** Taylor–Green vortices that decay as they drift at (1, 1): Minion and Brown (1997), section 4. */
export function travellingWave(viscosity: number, time: number): PeriodicSolution {
  const amplitude = 2 * Math.exp(-8 * Math.PI ** 2 * viscosity * time);
  const cos = (position: number): number => Math.cos(2 * Math.PI * (position - time));
  const sin = (position: number): number => Math.sin(2 * Math.PI * (position - time));
  return {
    velocity: (x, y) => [1 + amplitude * cos(x) * sin(y), 1 - amplitude * sin(x) * cos(y)],
    vorticity: (x, y) => -4 * Math.PI * amplitude * cos(x) * cos(y),
  };
}
