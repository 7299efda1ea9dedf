// What the order studies of the DG core share.
import type { DgMeshOptions, DgPosition } from "../../../schemes/dg/mesh.ts";
import { convergence, type Finding, golden } from "../../engine/authoring.ts";
import type { SineProduct } from "../../references/manufactured_waves.ts";

export function wave(
  mean: number,
  amplitude: number,
  wavenumbers: readonly number[],
  phases: readonly number[],
): SineProduct {
  return { mean, amplitude, wavenumbers, phases };
}

/** Bends every grid line of the unit box, its sides included, differently along each axis. */
export function bent(x: DgPosition): DgPosition {
  const weighted = (k: number): number => x.reduce((sum, xj, j) => sum + (1 + (j + k) % 3) * xj, 0);
  return x.map((xk, k) => xk + 0.06 * Math.sin(0.8 * weighted(k) + k));
}

/** Bends the inside of the unit box. Its sides stay where they are, and may be periodic. */
export function bulged(x: DgPosition): DgPosition {
  const bulge = x.reduce((product, xk) => product * Math.sin(Math.PI * xk), 0.06);
  return x.map((xk, k) => xk + bulge * (1 - 0.7 * k));
}

export function unitBox(dimension: number, elements: number): DgMeshOptions["axes"] {
  return Array.from({ length: dimension }, () => ({ from: 0, to: 1, elements }));
}

/** A Runge–Kutta step, on a unit box of mildly curved elements, that every scheme here can take. */
export function stableStep(
  { size, degree }: { readonly size: number; readonly degree: number },
  speed: number,
  diffusivity: number,
): number {
  const resolution = size * (degree + 1) ** 2;
  return 1 / (speed * resolution + 1.2 * diffusivity * resolution ** 2);
}

/** The order that a study must show. */
export interface OrderClaim {
  readonly sizes: readonly number[];
  readonly order: number;
  readonly within: number;
  readonly orHigher?: boolean;
  readonly maxError: number;
  readonly because: string;
}

/** The order of an L2 error, and its golden values. */
export function orderStudy(
  name: string,
  claim: OrderClaim,
  errorAt: (size: number) => number,
): Finding {
  const errors = claim.sizes.map(errorAt);
  return [
    convergence(name, { ...claim, errors }),
    golden(`${name}, errors`, {
      observed: errors,
      reference: 0,
      relative: 1e-6,
      because: "the errors are far above round-off, and tell one scheme from its neighbours",
    }),
  ];
}
