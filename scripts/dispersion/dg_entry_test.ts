import assert from "node:assert/strict";
import { analyse } from "./analysis.ts";
import { cgEntry } from "./cg_entry.ts";
import { dgEntry } from "./dg_entry.ts";

Deno.test("dgEntry takes Pe* to mean the viscosity that it means for CG, in every viscous scheme", () => {
  const schemes = (["br1", "ldg", "ip"] as const)
    .map((viscousScheme) => dgEntry.configure(4, { peclet: 5, viscousScheme }));
  const analyses = [cgEntry.configure(4, { peclet: 5 }), ...schemes].map((one) =>
    analyse(one, 0.5)
  );
  for (const { modes } of analyses) assert.ok(Math.abs(modes[0].im + 0.25 / 20) < 1e-8);
  assert.equal(new Set(analyses.map(({ damping }) => damping.toFixed(6))).size, 4);
});

Deno.test("dgEntry passes on the kernel and the viscous penalty", () => {
  const svv = { nodes: "lobatto", mu0: 0.035, kernel: "power", svvOrder: 1 } as const;
  assert.equal(
    (analyse(dgEntry.configure(7, svv), 2 * Math.PI).modes[0].im / -2).toFixed(8),
    "0.02783918",
  );
  const [br1, ip] = [{}, { viscousScheme: "ip", viscousPenalty: 10 } as const]
    .map((choice) => analyse(dgEntry.configure(4, { nodes: "lobatto", peclet: 5, ...choice }), 1));
  assert.ok(Math.abs(br1.damping - ip.damping) < 1e-9);
  const idle = dgEntry.configure(3, { peclet: 1, kernel: "step", svvOrder: 3 });
  assert.match(idle.notes![0], /adds no damping/);
});

Deno.test("dgEntry rejects options that contradict each other or would be ignored", () => {
  for (
    const [degree, options, complaint] of [
      [0, { peclet: 1 }, /--degree 1 or more/],
      [3, { viscousScheme: "ldg" }, /--viscous-scheme has no viscosity/],
      [3, { peclet: Infinity, viscousPenalty: 1 }, /--viscous-penalty has no viscosity/],
      [3, { kernel: "power" }, /no viscosity to filter/],
      [3, { kernel: "power", peclet: 1, viscousScheme: "ip" }, /the viscous scheme is br1/],
      [100, { upwinding: 0 }, /--upwinding needs --degree 48 or less/],
    ] as const
  ) {
    assert.throws(() => dgEntry.configure(degree, options), {
      name: "InputError",
      message: complaint,
    });
  }
});
