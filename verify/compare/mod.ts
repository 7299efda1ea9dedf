export { compareDatasets, compareFiles } from "./compare.ts";
export type {
  CompareOptions,
  Comparison,
  FieldComparison,
  FieldRule,
  FieldTolerance,
  WorstDifference,
} from "./comparison.ts";
