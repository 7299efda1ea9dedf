export { complexHessenberg, complexSchur } from "./_complex_schur.as";
export { realHessenberg } from "./_hessenberg.as";
export { realSchur } from "./_real_schur.as";
export { schurVectors } from "./_schur_vectors.as";
