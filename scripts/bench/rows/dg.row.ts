import { createVortex } from "../../../verify/cases/taylor_green/vortex.ts";
import { defineRow } from "../row.ts";

const REYNOLDS = 1600;

export default defineRow({
  name: "dg/navier-stokes",
  work: "3D Navier–Stokes right-hand side, n³ cubic elements, Pirozzoli, Roe and BR1",
  size: 8,
  tenfoldSize: 17,
  peers: [{ name: "C", file: "dg_navier_stokes.c", target: 0.5 }],
  tolerance: 1e-11,
  prepare(elements) {
    const vortex = createVortex({ elements, degree: 3, reynolds: REYNOLDS, wholeBox: true });
    const { residual, space: { basis } } = vortex.operator;
    // Without jumps between elements the answer would not depend on the face terms.
    const state = vortex.state.map((value, i) => value + 0.01 * Math.sin(i * i));
    const rate = new Float64Array(state.length);
    return {
      inputs: {
        elements,
        state,
        viscosity: 1 / REYNOLDS,
        derivative: Float64Array.from(basis.derivative.flat()),
        end_weight: basis.weights[0],
      },
      run(): Float64Array {
        residual.evaluate(rate, state);
        return rate;
      },
    };
  },
});
