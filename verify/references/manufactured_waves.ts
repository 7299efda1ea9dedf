// Products of sines as manufactured solutions (Roache 2002), with their forcing in closed form.

type Vector = readonly number[];

/** mean + amplitude Π sin(wavenumbers[k] x_k + phases[k]), over the axes that a position has. */
export interface SineProduct {
  readonly mean: number;
  readonly amplitude: number;
  readonly wavenumbers: Vector;
  readonly phases: Vector;
}

/** A function's value and its first two derivatives at one point. */
export interface Jet {
  readonly value: number;
  readonly gradient: Vector;
  readonly hessian: readonly Vector[];
}

const sum = (terms: Vector): number => terms.reduce((a, b) => a + b, 0);
const dot = (a: Vector, b: Vector): number => a.reduce((total, x, k) => total + x * b[k], 0);
const laplacian = ({ hessian }: Jet): number => sum(hessian.map((row, k) => row[k]));

export function waveValue(
  { mean, amplitude, wavenumbers, phases }: SineProduct,
  x: Vector,
): number {
  return mean + x.reduce((f, xk, k) => f * Math.sin(wavenumbers[k] * xk + phases[k]), amplitude);
}

export function waveJet({ mean, amplitude, wavenumbers, phases }: SineProduct, x: Vector): Jet {
  const factors = x.map((xk, k) => {
    const [wavenumber, angle] = [wavenumbers[k], wavenumbers[k] * xk + phases[k]];
    const sine = Math.sin(angle);
    return [sine, wavenumber * Math.cos(angle), -wavenumber * wavenumber * sine];
  });
  const derivative = (i = -1, j = -1): number =>
    factors.reduce((f, orders, k) => f * orders[Number(k === i) + Number(k === j)], amplitude);
  return {
    value: mean + derivative(),
    gradient: x.map((_, i) => derivative(i)),
    hessian: x.map((_, i) => x.map((_, j) => derivative(i, j))),
  };
}

/** A steady gas. Its temperature is p/ρ. */
export interface WavyGas {
  readonly density: SineProduct;
  readonly velocity: readonly SineProduct[];
  readonly temperature: SineProduct;
}

/** The constants of an ideal gas. */
export interface GasConstants {
  readonly gamma: number;
  readonly viscosity: number;
  readonly prandtl: number;
}

/** (ρ, ρv, ρE). */
export function wavyGasState(gas: WavyGas, gamma: number, x: Vector): number[] {
  const density = waveValue(gas.density, x);
  const velocity = x.map((_, k) => waveValue(gas.velocity[k], x));
  const energy = waveValue(gas.temperature, x) / (gamma - 1) + dot(velocity, velocity) / 2;
  return [1, ...velocity, energy].map((perMass) => density * perMass);
}

/** ∇·(F − F_v) of the Navier–Stokes equations, expanded by the product rule. */
export function wavyGasForcing(gas: WavyGas, constants: GasConstants, x: Vector): number[] {
  const { gamma, viscosity: mu, prandtl } = constants;
  const heatCapacity = gamma / (gamma - 1);
  const [rho, T] = [waveJet(gas.density, x), waveJet(gas.temperature, x)];
  const jets = x.map((_, k) => waveJet(gas.velocity[k], x));
  const v = jets.map(({ value }) => value);
  const dilatation = sum(jets.map(({ gradient }, k) => gradient[k]));
  const acceleration = jets.map(({ gradient }) => dot(v, gradient));
  const friction = jets.map((jet, i) =>
    mu * (laplacian(jet) + sum(jets.map(({ hessian }, k) => hessian[k][i])) / 3)
  );
  const shearing = sum(
    jets.map(({ gradient }, i) => dot(gradient, gradient.map((g, k) => g + jets[k].gradient[i]))),
  );
  const heating = mu * (shearing - 2 / 3 * dilatation ** 2);

  const mass = rho.value * dilatation + dot(v, rho.gradient);
  const momentum = v.map((speed, i) =>
    speed * mass + rho.value * acceleration[i] + rho.value * T.gradient[i] +
    T.value * rho.gradient[i] - friction[i]
  );
  const energy = (heatCapacity * T.value + dot(v, v) / 2) * mass +
    rho.value * (heatCapacity * dot(v, T.gradient) + dot(v, acceleration)) -
    dot(v, friction) - heating - mu * heatCapacity / prandtl * laplacian(T);
  return [mass, ...momentum, energy];
}

/** A scalar, and the velocity and diffusivity that carry it. */
export interface WavyTransport {
  readonly solution: SineProduct;
  readonly velocity: readonly SineProduct[];
  readonly diffusivity: SineProduct;
}

/** ∇·(a u − ν∇u). */
export function wavyTransportForcing(transport: WavyTransport, x: Vector): number {
  const [u, nu] = [waveJet(transport.solution, x), waveJet(transport.diffusivity, x)];
  const advection = x.map((_, k) => {
    const a = waveJet(transport.velocity[k], x);
    return a.value * u.gradient[k] + a.gradient[k] * u.value;
  });
  return sum(advection) - nu.value * laplacian(u) - dot(nu.gradient, u.gradient);
}
