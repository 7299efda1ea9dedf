export { upwindDgBlochScheme } from "./upwind_symbol.ts";
