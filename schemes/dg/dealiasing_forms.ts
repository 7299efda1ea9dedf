// Two treatments of the product a·u, after Manzanero et al. (2018).
import { requireFinite, requireInteger } from "../numerics/errors.ts";
import { combination, type Scalars } from "../physics/scalar_vectors.ts";
import { createBasis, type DgNodes, interpolationRows, weakDerivative } from "./basis.ts";
import type { DgForm } from "./forms.ts";

/**
 * α (a u)_x + (1 − α)(a u_x + a_x u) in weak form (eq. 36), on either set of nodes: α = 1 is
 * `weakForm`, ½ is skew-symmetric and 0 is non-conservative. The flux must be linear in the state.
 */
export function productSplitForm({ alpha }: { readonly alpha: number }): DgForm {
  requireFinite("α", [alpha]);
  return {
    volume({ basis, points, metrics }, equation): Scalars[] {
      const flux = (place: number, state: number): Scalars =>
        equation.flux(points[place].withState(points[state].state), metrics[place]);
      return weakDerivative(basis).map((row, i) =>
        combination([alpha, 1 - alpha, 1 - alpha], [
          combination(row, points.map((_, m) => flux(m, m))),
          combination(row, points.map((_, m) => flux(i, m))),
          combination(basis.derivative[i], points.map((_, m) => flux(m, i))),
        ])
      );
    },
  };
}

/** Options of {@link overIntegratedForm}. */
export interface OverIntegrationOptions {
  /** M: the rule has M + 1 points. On Lobatto points a·u needs M ≥ 3N/2. */
  readonly quadratureDegree: number;
  /** `lobatto` by default. */
  readonly nodes?: DgNodes;
}

/**
 * The weak form with a finer rule for its volume integral (eq. 83). The state, the coefficients and
 * the metrics are each interpolated; the mass matrix and the faces keep the rule of the nodes. In
 * 2D and 3D the finer rule runs along the direction of each derivative only.
 */
export function overIntegratedForm(options: OverIntegrationOptions): DgForm {
  const { quadratureDegree, nodes = "lobatto" } = options;
  const rule = createBasis(quadratureDegree, nodes);
  return {
    volume({ basis, points, metrics }, equation): Scalars[] {
      requireInteger("the degree of the quadrature", quadratureDegree, basis.degree);
      const toRule = interpolationRows(basis, rule.points);
      const states = points.map(({ state }) => state);
      // Coefficients are known at the nodes only, so the fluxes of one state are interpolated.
      const fluxes = toRule.map((row) => {
        const state = combination(row, states);
        return combination(
          row,
          points.map((point, m) => equation.flux(point.withState(state), metrics[m])),
        );
      });
      return basis.weights.map((own, i) => {
        const slopes = toRule.map((row) =>
          row.reduce((sum, entry, m) => sum + entry * basis.derivative[m][i], 0)
        );
        return combination(slopes.map((slope, q) => -rule.weights[q] * slope / own), fluxes);
      });
    },
  };
}
