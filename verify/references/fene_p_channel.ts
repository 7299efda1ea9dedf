/** The parameters of the forced channel. */
export type FenePChannelParameters = {
  readonly reynolds: number;
  readonly weissenberg: number;
  readonly extensibility: number;
  /** The solvent's share of the viscosity. */
  readonly beta: number;
};

/** A steady flow along x between walls at y = ±1, at constant pressure. */
export interface FenePChannel {
  readonly speed: (y: number) => number;
  readonly shear: (y: number) => number;
  readonly force: (y: number) => number;
  readonly peterlin: (y: number) => number;
  readonly shearStress: (y: number) => number;
  /** xx, xy, yy, xz, yz and zz. 2D dumbbells have the first three. */
  readonly conformation: (y: number) => number[];
}

/**
 * Ma, Symeonidis and Karniadakis (2003), eqs. 26, 30 and 31, for R² equal to the dimension. This
 * profile solves the cubic of eq. 28 outright: F = 1 + (4/3) sinh² y.
 */
export function fenePChannel(parameters: FenePChannelParameters): FenePChannel {
  const { reynolds, weissenberg, extensibility, beta } = parameters;
  const scale = Math.sqrt(2 / 3) * extensibility / weissenberg;
  const shear = (y: number): number => -scale * Math.sinh(3 * y) / 3;
  const peterlin = (y: number): number => 1 + 4 / 3 * Math.sinh(y) ** 2;
  return {
    speed: (y) => scale * (Math.cosh(3) - Math.cosh(3 * y)) / 9,
    shear,
    force: (y) => scale * (beta * Math.cosh(3 * y) + (1 - beta) * Math.cosh(y)) / reynolds,
    peterlin,
    shearStress: (y) => -scale * Math.sinh(y),
    conformation(y) {
      const f = peterlin(y), tilt = weissenberg * shear(y) / f;
      return [(1 + 2 * tilt ** 2) / f, tilt / f, 1 / f, 0, 0, 1 / f];
    },
  };
}

/** (c_xx, c_xy, c_yy) of an Oldroyd-B fluid, a time t after the shear rate jumps from 0 to g. */
export function oldroydStartUp(relaxationTime: number, g: number, t: number): number[] {
  const weissenberg = relaxationTime * g, age = t / relaxationTime, memory = Math.exp(-age);
  return [1 + 2 * weissenberg ** 2 * (1 - memory * (1 + age)), weissenberg * (1 - memory), 1];
}
