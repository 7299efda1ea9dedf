export { complexHessenberg, complexSchur, schurVectors } from "./_complex_schur.as";
