export { type FftPlan, fftWavenumber, planFft } from "./complex_fft.ts";
export { planRealFft, type RealFftPlan } from "./real_fft.ts";
