import type { Scalar } from "../../numerics/differentiation/graph.ts";
import { cos, mul } from "../../numerics/differentiation/scalar.ts";
import { requireFinite, requirePositive } from "../../numerics/errors.ts";
import type { DgFunction } from "../fields.ts";
import type { DgPoint, DgStage } from "../point.ts";

/** Options of {@link gaussianSoundSource}. */
export interface SoundSourceOptions {
  readonly frequency: number;
  /** Its leading coordinates: x alone gives a plane source in any dimension. */
  readonly centre: readonly number[];
  readonly width: number;
  /** 1 by default. */
  readonly amplitude?: number;
}

/** A cos(2πft) exp(−|x − centre|²/width²), after Ballout et al. (2025, eq. 33). */
export function gaussianSoundSource(options: SoundSourceOptions): (point: DgPoint) => Scalar {
  const { frequency, centre, width, amplitude = 1 } = options;
  requirePositive("the width of a source", width);
  requireFinite("a source's frequency, amplitude and centre", [frequency, amplitude, ...centre]);
  const shape: DgFunction = (position) => {
    if (centre.length > position.length) {
      throw new RangeError(`a ${centre.length}D source cannot be on a ${position.length}D mesh`);
    }
    const distance = Math.hypot(...centre.map((x, k) => position[k] - x));
    return amplitude * Math.exp(-((distance / width) ** 2));
  };
  // One cosine for each evaluation, and not one for each node.
  const oscillation: DgStage = (assembly) => {
    const { workspace } = assembly;
    const value = workspace.field(1);
    assembly.step(workspace.loop(1, (turn) => {
      turn.write(value, [cos(mul(2 * Math.PI * frequency, assembly.node(turn).time))]);
    }));
    return (turn) => turn.read(value, { stride: 0 });
  };
  return (point) => mul(point.read(oscillation)[0], point.given(shape)[0]);
}
