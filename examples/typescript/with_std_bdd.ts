// Not run in CI, which has no access to JSR. With it: deno test --allow-read with_std_bdd.ts
import { describe, it } from "jsr:@std/testing@1/bdd";
import { registerCases } from "flowproof";
import trapezoid from "./trapezoid.case.ts";

registerCases(trapezoid, { describe, it }, { goldenFolder: new URL("golden", import.meta.url) });
