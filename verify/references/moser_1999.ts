import type { Citation } from "../engine/results.ts";

export const moser1999: Citation = {
  authors: "Moser, Kim and Mansour",
  year: 1999,
  title: "Direct numerical simulation of turbulent channel flow up to Re_τ = 590",
  venue: "Physics of Fluids 11, 943–945",
};

/** Their lowest Reynolds number: the mean velocity in wall units, ending on the centre plane. */
export const CHANNEL_180 = {
  frictionReynolds: 178.12,
  yPlus: [30, 102, 178.12],
  uPlus: [13.87, 17.2, 18.3],
} as const;
