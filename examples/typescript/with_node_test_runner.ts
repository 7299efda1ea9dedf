// Runs a case under a test framework: deno test --allow-read with_node_test_runner.ts
import { describe, it } from "node:test";
import { registerCases } from "flowproof";
import trapezoid from "./trapezoid.case.ts";

registerCases(trapezoid, { describe, it }, { goldenFolder: new URL("golden", import.meta.url) });
