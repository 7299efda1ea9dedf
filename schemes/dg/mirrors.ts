import type { DgSpace } from "./space.ts";

/** For terms and diagnostics that must see the flow's image beyond a plane of symmetry. */
export interface DgMirrorOptions {
  /** The tags of the boundaries that are planes of symmetry. None by default. */
  readonly mirrors?: readonly string[];
}

/** A mistyped tag would silently turn a mirror into an ordinary boundary. */
export function requireMirrors({ faces }: DgSpace, mirrors: readonly string[]): void {
  const stray = mirrors.find((mirror) => !faces.some(({ tag }) => tag === mirror));
  if (stray !== undefined) {
    throw new RangeError(`the mesh has no boundary "${stray}" to be a mirror`);
  }
}
