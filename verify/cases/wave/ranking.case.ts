import { bound, defineCase, golden, plot } from "../../engine/authoring.ts";
import { type Method, minionBrown1997, WAVE_RATES } from "../../references/minion_brown_1997.ts";
import {
  fieldPicture,
  gridLabel,
  meanMagnitude,
  SCHEMES,
  solveWave,
  TAGS,
  WAVE,
  WAVE_TIERS,
  waveError,
} from "./study.ts";

const RANKED = Object.keys(WAVE_RATES) as Method[];

export default defineCase({
  id: "wave/ranking",
  claim: "On the travelling wave the six schemes rank as in the paper, from Godunov projection " +
    "(largest error) to pseudospectral",
  source: minionBrown1997,
  tags: TAGS,
  params: WAVE,
  tiers: WAVE_TIERS,
  run({ sizes, ...wave }) {
    const series = RANKED.map((method) => ({
      label: SCHEMES[method].name,
      x: sizes,
      y: sizes.map((size) => meanMagnitude(waveError(method, size, wave))),
      style: "line-points" as const,
    }));
    const finest = series.map(({ y }) => y[y.length - 1]);
    const ratios = finest.slice(1).map((error, rank) => finest[rank] / error);
    const labels = ratios.map((_, rank) => `${series[rank].label} / ${series[rank + 1].label}`);
    return [
      bound(`each error over the next in rank, at ${gridLabel(sizes[sizes.length - 1])}`, {
        observed: ratios,
        labels,
        atLeast: 1,
        evidence: "published",
        because: "the paper's figure 1 gives the order of the curves, but no values",
      }),
      golden("ratios", {
        observed: ratios,
        labels,
        relative: 1e-3,
        because: "round-off in u, about 1e-14, is up to 1e-5 of the pseudospectral error",
      }),
      plot("The six schemes on the travelling wave", {
        x: { label: "cells along a side", log: true },
        y: { label: "mean error in u", log: true },
        series,
      }),
      fieldPicture("Vorticity at the end", "ω", solveWave("pseudospectral", 48, wave).vorticity()),
    ];
  },
});
