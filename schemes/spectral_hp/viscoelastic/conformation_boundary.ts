import { type BoundarySide, boundarySides } from "../boundary.ts";
import type { HpSpace } from "../space.ts";
import { type HpPolymer, XY } from "./polymer.ts";

/** The flux into a side, as a fraction of ∫|u| ds, that a sliding curved wall cannot explain. */
const LARGEST_LEAK = 0.01;

/** The conditions on the conformation: given at an inflow, and c_xy = 0 on a line of symmetry. */
export class ConformationBoundary {
  readonly inflow: readonly BoundarySide[];
  readonly mirrors: readonly BoundarySide[];
  /** The walls, outflows and moving walls. */
  readonly others: readonly BoundarySide[];

  constructor(
    space: HpSpace,
    conditions: Readonly<Record<string, { readonly kind: string }>>,
    { inflow = {} }: HpPolymer<unknown>,
  ) {
    const fed = Object.keys(inflow);
    const stray = fed.find((tag) => !["velocity", "outflow"].includes(conditions[tag]?.kind));
    if (stray !== undefined) {
      throw new RangeError(
        `the polymer's inflow "${stray}" must be a velocity or outflow boundary`,
      );
    }
    const sides = boundarySides(space);
    const isMirror = ({ tag }: BoundarySide): boolean => conditions[tag].kind === "symmetry";
    this.inflow = sides.filter(({ tag }) => fed.includes(tag));
    this.mirrors = sides.filter(isMirror);
    this.others = sides.filter((side) => !fed.includes(side.tag) && !isMirror(side));
  }

  /** The sides on which an entry is prescribed; `held` adds all of `others`. */
  fixedSides(place: number, held: boolean): BoundarySide[] {
    return [...this.inflow, ...(place === XY ? this.mirrors : []), ...(held ? this.others : [])];
  }
}

/** Throws if a velocity brings fluid in through a side, which has no conformation to give it. */
export function requireNoInflow(
  side: BoundarySide,
  velocity: (x: number, y: number) => readonly number[],
  time: number,
): void {
  let [net, gross] = [0, 0];
  side.points.forEach(([x, y], k) => {
    const [u, v] = velocity(x, y), weight = side.rule.weights[k];
    net -= weight * (u * side.normals[k][0] + v * side.normals[k][1]);
    // The small speed keeps data that are all round-off from counting as inflow.
    gross += weight * Math.hypot(u, v, 1e-12) * side.stretch(k);
  });
  if (net > LARGEST_LEAK * gross) {
    throw new RangeError(
      `fluid enters by "${side.tag}" at time ${time}, so the polymer needs an inflow there`,
    );
  }
}
