export {
  exponentialKernel,
  powerKernel,
  stepKernel,
  type SvvKernel,
  type SvvParameter,
} from "./svv_kernels.ts";
