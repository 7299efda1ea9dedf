import { legendreDerivative } from "../numerics/polynomials/jacobi.ts";
import { combination, midway, minus, plus, scaled } from "../physics/scalar_vectors.ts";
import type { Scalars } from "../physics/scalar_vectors.ts";
import { type DgBasis, galerkinLift, type Rows, weakDerivative } from "./basis.ts";
import type { DgEquation } from "./equation.ts";
import type { DgLine } from "./point.ts";

/** How ∇·F is discretised along a line: J q_t = −(volume + Σ_ends lift × outward face flux). */
export interface DgForm {
  /** One list for each node. It holds all but the face fluxes, so any inner traces too. */
  volume(line: DgLine, equation: DgEquation): readonly Scalars[];
  /** A row for each end. By default the Galerkin M⁻¹l and M⁻¹r. */
  lift?(basis: DgBasis): Rows;
}

function nodalFluxes({ points, metrics }: DgLine, equation: DgEquation): Scalars[] {
  return points.map((point, i) => equation.flux(point, metrics[i]));
}

/** The flux is integrated against the derivative of the test function. */
export const weakForm: DgForm = {
  volume(line, equation): Scalars[] {
    const fluxes = nodalFluxes(line, equation);
    return weakDerivative(line.basis).map((row) => combination(row, fluxes));
  },
};

function correctedDerivative(lift: (basis: DgBasis) => Rows): DgForm {
  return {
    lift,
    volume(line, equation): Scalars[] {
      const fluxes = nodalFluxes(line, equation);
      const [low, high] = line.basis.ends.map((end) => combination(end, fluxes));
      const [liftLow, liftHigh] = lift(line.basis);
      return line.basis.derivative.map((row, i) =>
        plus(combination(row, fluxes), minus(scaled(liftLow[i], low), scaled(liftHigh[i], high)))
      );
    },
  };
}

/** The flux polynomial is differentiated, and its jump to the face flux lifted. */
export const strongForm: DgForm = correctedDerivative(galerkinLift);

/** A correction function of Huynh (2007). `radau` gives DG with an exact mass matrix. */
export type FrCorrection = "radau" | "spectral-difference" | "g2";

/** η of Vincent, Castonguay and Jameson (2011) at degree p. */
const ETA: Record<FrCorrection, (p: number) => number> = {
  "radau": () => 0,
  "spectral-difference": (p) => p / (p + 1),
  "g2": (p) => (p + 1) / p,
};

/** Flux reconstruction with g_R = (L_p + (η L_(p−1) + L_(p+1))/(1 + η))/2, for gradients too. */
export function fluxReconstruction(
  { correction = "radau" }: { readonly correction?: FrCorrection } = {},
): DgForm {
  if (!Object.hasOwn(ETA, correction)) {
    throw new RangeError(
      `the correction must be ${Object.keys(ETA).join(", ")}, not ${correction}`,
    );
  }
  return correctedDerivative(({ degree: p, points }) => {
    const slope = (x: number): number => {
      if (p === 0) return 1 / 2;
      const eta = ETA[correction](p);
      const others = eta * legendreDerivative(p - 1, x) + legendreDerivative(p + 1, x);
      return (legendreDerivative(p, x) + others / (1 + eta)) / 2;
    };
    return [points.map((x) => slope(-x)), points.map(slope)];
  });
}

/**
 * Flux differencing, 2 Σ_m D_im F#(q_i, q_m)·{J∇ξ}, on Lobatto nodes (Gassner, Winters and Kopriva
 * 2016). The diagonal terms cancel the inner traces, so a line costs N(N + 1)/2 fluxes.
 */
export const splitForm: DgForm = {
  volume({ basis, points, metrics }, { twoPointFlux, names }): Scalars[] {
    if (basis.nodes !== "lobatto") throw new RangeError("the split form needs Lobatto nodes");
    if (!twoPointFlux) throw new RangeError("the split form needs an equation's twoPointFlux");
    const sums = points.map((): Scalars => names.map(() => 0));
    for (let i = 0; i < points.length; i++) {
      for (let m = i + 1; m < points.length; m++) {
        const flux = twoPointFlux(points[i], points[m], midway(metrics[i], metrics[m]));
        sums[i] = plus(sums[i], scaled(2 * basis.derivative[i][m], flux));
        sums[m] = plus(sums[m], scaled(2 * basis.derivative[m][i], flux));
      }
    }
    return sums;
  },
};
