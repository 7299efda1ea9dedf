// The ready-made equations, in the same notation as a user's own.

/** Formulas by name, in order. */
export type Formulas = Readonly<Record<string, string>>;

/** A system of equations, each of which reads `left side = forcing`. */
export interface Equations {
  readonly unknowns: readonly string[];
  /** What the user must give a value for. */
  readonly coefficients?: readonly string[];
  readonly defaults?: Formulas;
  readonly definitions?: Formulas;
  readonly leftSides: Formulas;
  /** The conserved variables, where they are not the unknowns. */
  readonly conserved?: Formulas;
  /** What must vanish unless it is printed as a mass source. */
  readonly divergence?: string;
  /** Unknowns that a solver needs to be positive. */
  readonly positive?: readonly string[];
}

export const AXES = ["x", "y", "z"] as const;
export type Axis = typeof AXES[number];

export const VELOCITY = { x: "u", y: "v", z: "w" } as const;

function sum(axes: readonly Axis[], term: (axis: Axis) => string): string {
  return axes.map(term).join(" + ");
}

function each(axes: readonly Axis[], prefix: string, formula: (axis: Axis) => string): Formulas {
  return Object.fromEntries(axes.map((axis) => [`${prefix}${axis}`, formula(axis)]));
}

function divergence(axes: readonly Axis[]): string {
  return sum(axes, (j) => `d${j}(${VELOCITY[j]})`);
}

function incompressible(axes: readonly Axis[]): Equations {
  return {
    unknowns: [...axes.map((i) => VELOCITY[i]), "p"],
    coefficients: ["nu"],
    leftSides: each(axes, "momentum_", (i) => {
      const convection = sum(axes, (j) => `${VELOCITY[j]}*d${j}(${VELOCITY[i]})`);
      return `dt(${VELOCITY[i]}) + ${convection} + d${i}(p) - nu*laplacian(${VELOCITY[i]})`;
    }),
    divergence: divergence(axes),
  };
}

/** An ideal gas with Stokes' hypothesis. The gas constant cancels from the heat flux. */
function compressible(axes: readonly Axis[]): Equations {
  const V = VELOCITY;
  const tau = (i: Axis, j: Axis): string => `tau_${[i, j].sort().join("")}`;
  const stresses = axes.flatMap((i) =>
    axes.filter((j) => j >= i).map((j) => [
      tau(i, j),
      i === j ? `mu*(2*d${i}(${V[i]}) - 2/3*dilatation)` : `mu*(d${j}(${V[i]}) + d${i}(${V[j]}))`,
    ])
  );
  const momentumFlux = (i: Axis, j: Axis): string => {
    // One spelling for both (i, j) and (j, i) lets the two equations share it.
    const convected = [V[i], V[j]].sort().join("*");
    return `rho*${convected}${i === j ? " + p" : ""} - ${tau(i, j)}`;
  };
  const energyFlux = (j: Axis): string => {
    const work = sum(axes, (i) => `${V[i]}*${tau(i, j)}`);
    return `(total_energy + p)*${V[j]} - (${work}) - conduction*d${j}(p/rho)`;
  };
  return {
    unknowns: ["rho", ...axes.map((i) => V[i]), "p"],
    coefficients: ["mu"],
    defaults: { gamma: "1.4", Pr: "0.72" },
    definitions: {
      total_energy: `p/(gamma - 1) + 0.5*rho*(${sum(axes, (i) => `${V[i]}^2`)})`,
      dilatation: divergence(axes),
      ...Object.fromEntries(stresses),
      conduction: "mu*gamma/((gamma - 1)*Pr)",
    },
    leftSides: {
      mass: `dt(rho) + ${sum(axes, (j) => `d${j}(rho*${V[j]})`)}`,
      ...each(
        axes,
        "momentum_",
        (i) => `dt(rho*${V[i]}) + ${sum(axes, (j) => `d${j}(${momentumFlux(i, j)})`)}`,
      ),
      energy: `dt(total_energy) + ${sum(axes, (j) => `d${j}(${energyFlux(j)})`)}`,
    },
    conserved: {
      mass: "rho",
      ...each(axes, "momentum_", (i) => `rho*${V[i]}`),
      energy: "total_energy",
    },
    positive: ["rho", "p"],
  };
}

export const READY_MADE: ReadonlyMap<string, (axes: readonly Axis[]) => Equations> = new Map([
  ["poisson", (): Equations => ({ unknowns: ["u"], leftSides: { f: "-laplacian(u)" } })],
  ["advection-diffusion", (axes: readonly Axis[]): Equations => ({
    unknowns: ["u"],
    coefficients: [...axes.map((j) => `v${j}`), "nu"],
    leftSides: { f: `dt(u) + ${sum(axes, (j) => `d${j}(v${j}*u - nu*d${j}(u))`)}` },
  })],
  ["burgers", (axes: readonly Axis[]): Equations => ({
    unknowns: ["u"],
    coefficients: ["nu"],
    leftSides: { f: `dt(u) + ${sum(axes, (j) => `d${j}(0.5*u^2 - nu*d${j}(u))`)}` },
  })],
  ["incompressible-navier-stokes", incompressible],
  ["compressible-navier-stokes", compressible],
]);
