export {
  solveSteadyState,
  type SteadyProblem,
  type SteadyState,
  type SteadyStateOptions,
} from "./steady_state.ts";
