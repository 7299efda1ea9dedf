export { complexHessenberg, complexSchur } from "./_complex_schur.as";
export { realHessenberg } from "./_hessenberg.as";
export { realSchur } from "./_real_schur.as";
export { schurVectors } from "./_schur_vectors.as";

// V8 switches to a function's optimised code only at its next call, so a hot loop that is inlined
// into a driver stays slow for a whole first solve. Exporting these keeps them out of line.
export { complexSweep, reduceColumn } from "./_complex_schur.as";
export { realSweep } from "./_real_schur.as";
export { findGroup } from "./_schur_vectors.as";
