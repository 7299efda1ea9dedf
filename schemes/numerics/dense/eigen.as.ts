export { complexHessenberg, complexSchur, schurVectors } from "./_complex_schur.as";
export { realHessenberg } from "./_hessenberg.as";
export { realSchur } from "./_real_schur.as";
