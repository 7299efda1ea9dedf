import assert from "node:assert/strict";
import { join } from "node:path";
import { flowproof, skippedUnless, temporaryFolder } from "../testing.ts";
import { numbersPrinted, TOOLCHAINS } from "./mms_testing.ts";

/** Central differences and forward Euler with Δt ∝ h²; prints the largest error on three grids. */
const BURGERS_SOLVER = `
#include <stdio.h>
int main(void) {
  for (int n = 16; n <= 64; n *= 2) {
    double h = 1.0 / n, dt = 0.5 * h * h, u[65], rate[65], error = 0;
    for (int i = 0; i <= n; i++) u[i] = mms_solution(i * h, 0);
    for (int step = 0; step < n * n; step++) {
      for (int i = 1; i < n; i++)
        rate[i] = (u[i - 1] * u[i - 1] - u[i + 1] * u[i + 1]) / (4 * h)
          + NU * (u[i - 1] - 2 * u[i] + u[i + 1]) / (h * h) + mms_forcing(i * h, step * dt);
      for (int i = 1; i < n; i++) u[i] += dt * rate[i];
      u[0] = mms_solution(0, (step + 1) * dt);
      u[n] = mms_solution(1, (step + 1) * dt);
    }
    for (int i = 0; i <= n; i++) error = fmax(error, fabs(u[i] - mms_solution(i * h, 0.5)));
    printf("%.17g\\n", error);
  }
}
`;

Deno.test({
  name: "mms makes a Burgers solver converge at second order, but not with another viscosity",
  ignore: skippedUnless(TOOLCHAINS.c.isInstalled),
  async fn() {
    const solution = "1/2 + exp(-t)*sin(3*x + t)";
    const printed = await flowproof(["mms", "burgers", "--solution", solution, "--param=nu=0.2"]);
    assert.equal(printed.code, 0, printed.stderr);
    const orders = async (nu: number) => {
      const source = `${printed.stdout}#define NU ${nu}${BURGERS_SOLVER}`;
      const [coarse, middle, fine] = await numbersPrinted("c", source);
      return [Math.log2(coarse / middle), Math.log2(middle / fine)];
    };
    for (const order of await orders(0.2)) assert.ok(Math.abs(order - 2) < 0.03, `${order}`);
    assert.ok((await orders(0.21))[1] < 0.5);
  },
});

Deno.test("mms writes a file, describes it in JSON, and warns on stderr", async () => {
  using folder = temporaryFolder();
  const { code, stdout, stderr } = await flowproof([
    ...["mms", "--equation", "dx(c) = k*c", "--solution", "c = abs(x)", "--param", "k=2"],
    ...["--language", "fortran", "--prefix", "exact", "--dimension", "2", "--gradient"],
    ...["--out", "exact.f90", "--json"],
  ], { cwd: folder.path });
  assert.equal(code, 0, stderr);
  const document = JSON.parse(stdout);
  assert.deepEqual(document.coordinates, ["x", "y"]);
  assert.deepEqual(document.routines[1], {
    name: "exact_gradient",
    components: ["dc/dx", "dc/dy"],
  });
  assert.equal(Deno.readTextFileSync(join(folder.path, "exact.f90")), document.code);
  assert.match(stderr, /^warning: abs/);
});

Deno.test("mms exits with 2 and prints no code for bad input", async () => {
  const refused: [string[], RegExp][] = [
    [["--solution", "x"], /either --equation or/],
    [["burgers", "--solution", "x", "--param", "nu"], /expected NAME=FORMULA/],
  ];
  for (const [args, message] of refused) {
    const { code, stdout, stderr } = await flowproof(["mms", ...args]);
    assert.deepEqual([code, stdout], [2, ""]);
    assert.match(stderr, message);
  }
});
