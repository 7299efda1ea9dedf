export { gemm, GEMM_WORK_BYTES } from "./_gemm.as";
