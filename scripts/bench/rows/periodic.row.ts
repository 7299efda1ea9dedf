import { complexVector } from "../../../schemes/numerics/complex.ts";
import { planRealFft } from "../../../schemes/numerics/fft/real_fft.ts";
import { joinFields } from "../../../schemes/periodic/grid.ts";
import { atCentres, solveWave, WAVE, waveSteps } from "../../../verify/cases/wave/study.ts";
import type { Method } from "../../../verify/references/minion_brown_1997.ts";
import { travellingWave } from "../../../verify/references/travelling_wave.ts";
import { defineRow, type Row } from "../row.ts";

const FINITE_DIFFERENCES: readonly Method[] = [
  "centred-vorticity",
  "pressure-poisson",
  "upwind-vorticity",
  "eno",
  "godunov-projection",
];

/** Every step costs the same, so a tenth of the paper's run serves. Set-up is included. */
function waveRow(name: string, methods: readonly Method[], target?: number): Row {
  const { viscosity } = WAVE, duration = WAVE.endTime / 10;
  return defineRow({
    name: `wave/${name}`,
    work: `travelling wave to t = 0.07, ${methods.length > 1 ? "five schemes in turn" : name}`,
    size: 128,
    peers: [{ name: "NumPy", file: "travelling_wave.py", target }],
    tolerance: 1e-11,
    prepare(n) {
      const initial = travellingWave(viscosity, 0), velocity = atCentres(n, initial.velocity);
      return {
        inputs: {
          n,
          schemes: methods.join(" "),
          steps: Int32Array.from(methods, (method) => waveSteps(method, n, duration)),
          duration,
          viscosity,
          u: Float64Array.from(velocity, ([u]) => u),
          v: Float64Array.from(velocity, ([, v]) => v),
          vorticity: Float64Array.from(atCentres(n, initial.vorticity)),
        },
        run: () =>
          methods.map((method) =>
            solveWave(method, n, { viscosity, endTime: duration }).velocity().u
          ),
        answer: joinFields,
      };
    },
  });
}

function fftRow(dimensions: number, size: number, tenfoldSize: number): Row<void> {
  return defineRow<void>({
    name: `fft/real-${dimensions}d`,
    work: `real FFT in ${dimensions}D, forward and back`,
    size,
    tenfoldSize,
    peers: [{ name: "SciPy", file: "real_fft.py" }],
    tolerance: 1e-13,
    prepare(n) {
      const shape = new Array<number>(dimensions).fill(n);
      const values = new Float64Array(n ** dimensions).map((_, i) => Math.sin(i * i));
      const plan = planRealFft(shape);
      const spectrum = complexVector(plan.modes), back = new Float64Array(values.length);
      return {
        inputs: { shape: Int32Array.from(shape), values },
        run(): void {
          plan.forward(spectrum, values);
          plan.inverse(back, spectrum);
        },
        answer: () => joinFields([spectrum.re, spectrum.im, back]),
      };
    },
  });
}

export default [
  waveRow("finite-differences", FINITE_DIFFERENCES, 3),
  ...FINITE_DIFFERENCES.map((method) => waveRow(method, [method])),
  waveRow("pseudospectral", ["pseudospectral"], 1.2),
  fftRow(2, 512, 1620),
  fftRow(3, 64, 144),
];
