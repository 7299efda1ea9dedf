import assert from "node:assert/strict";
import { convergence, exponentialConvergence } from "../../verify/engine/checks/convergence.ts";
import { studyPlots } from "./study_plots.ts";
import { orderCheck, samples } from "./testing.ts";

const gate = { order: 3, within: 0.1, because: "test" };
const inTime = (errors: number[]) =>
  convergence("time", { timeSteps: [0.4, 0.2, 0.1], errors, ...gate }).result;

Deno.test("studyPlots shares a plot by variable, and splits a crowded one evenly", () => {
  const seven = samples(7, (i) => i).map((i) => orderCheck(`u${i}`, 2));
  assert.deepEqual(
    studyPlots([inTime([64, 8, 1]), ...seven]).map(({ title, series }) => [title, series.length]),
    [["Convergence in Δt", 1], ["Convergence in n, 1 of 2", 4], ["Convergence in n, 2 of 2", 3]],
  );
});

Deno.test("studyPlots draws the expected slope, not the observed one, below the curves", () => {
  const [{ guides, series }] = studyPlots([orderCheck("u", 1, 2), orderCheck("v", 2, 2)]);
  assert.equal(guides!.length, 1);
  const [{ x, y, label }] = guides!;
  assert.deepEqual([x, label], [[64, 128], ["n", "−2"]]);
  assert.ok(Math.abs(y[0] / y[1] - 4) < 1e-12);
  assert.ok(series.every((curve) => y[1] < curve.y.at(-1)!));

  const [step] = studyPlots([inTime([4, 2, 1])])[0].guides!;
  assert.deepEqual(step.label, ["Δt", "3"]);
  assert.ok(Math.abs(step.y[0] / step.y[1] - 8) < 1e-12);
});

Deno.test("studyPlots draws a p-study semi-logarithmically, under its least rate", () => {
  const options = { degrees: [2, 4, 6], errors: [1e-1, 1e-4, 1e-7], rate: 2, because: "test" };
  const [{ x, y, guides }] = studyPlots([exponentialConvergence("u", options).result]);
  assert.deepEqual([x.log, y.log, x.levels], [false, true, [2, 4, 6]]);
  const [start, end] = guides![0].y;
  assert.ok(start > 0.1 && Math.abs(Math.log(start / end) - 8) < 1e-12);
});

Deno.test("studyPlots overlays the base only where it differs", () => {
  const now = [orderCheck("u", 2), orderCheck("v", 2)];
  const [{ series }] = studyPlots(now, [orderCheck("u", 2), orderCheck("v", 2, 2, 5)]);
  assert.deepEqual(series.map(({ label }) => label), ["u", "v", "v (base)"]);
  assert.equal(series[2].y[0], 5 / 256);
});

Deno.test("studyPlots draws no slope for errors that a log axis cannot show", () => {
  const [{ series, guides }] = studyPlots([inTime([NaN, 0, Infinity])]);
  assert.deepEqual([series[0].y, guides], [[null, 0, null], []]);
});

Deno.test("studyPlots keeps a slope off a curve of another order", () => {
  const crowding = orderCheck("third order", 3, 3, 50);
  const checks = [orderCheck("high", 2, 2, 1e3), orderCheck("low", 2, 2, 1), crowding];
  const [{ guides, series }] = studyPlots(checks);
  assert.ok(guides![0].y[1] > 100 * series[1].y.at(-1)!);
});
