// Everything that a case file needs, and nothing of the runner: a built-in case imports this rather
// than mod.ts, so that the cache sees it depend only on the schemes that it uses.
export { defineCase, type Finding } from "./case.ts";
export { bound } from "./checks/bound.ts";
export { convergence, exponentialConvergence } from "./checks/convergence.ts";
export { golden } from "./checks/golden.ts";
export { selfConvergence } from "./checks/self_convergence.ts";
export { value } from "./checks/value.ts";
export { picture, plot } from "./figures.ts";
export type { Citation } from "./results.ts";
