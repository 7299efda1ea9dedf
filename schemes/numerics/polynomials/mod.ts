export { gaussJacobiRule, gaussLobattoRule, gaussRule, type QuadratureRule } from "./quadrature.ts";
