import { blochSweep } from "../../../schemes/analysis/bloch_modes.ts";
import { cgBlochScheme } from "../../../schemes/cg/symbol.ts";
import type { ComplexVector } from "../../../schemes/numerics/complex.ts";
import { powerKernel } from "../../../schemes/physics/svv_kernels.ts";
import { defineRow } from "../row.ts";
import { sortedSpectrum } from "../sorted_spectrum.ts";

const DEGREES = [2, 3, 4, 5, 6, 7, 8];
const PECLET = 2;

export default defineRow({
  name: "dispersion/cg-sweep",
  work: "every mode of CG with SVV, P = 2 to 8, at each wavenumber",
  size: 2000,
  peers: [{ name: "NumPy", file: "cg_dispersion.py", target: 2 }],
  tolerance: 1e-11,
  prepare(count) {
    const kh = Float64Array.from({ length: count }, (_, j) => Math.PI * (j + 0.5) / count);
    const kernel = powerKernel((degree) => degree / 2);
    return {
      inputs: { degrees: Int32Array.from(DEGREES), peclet: PECLET, kh },
      run: () =>
        DEGREES.map((degree) => blochSweep(cgBlochScheme({ degree, peclet: PECLET, kernel }), kh)),
      answer: (sweeps: ComplexVector[]) => sweeps.flatMap(sortedSpectrum),
    };
  },
});
