type Vector = readonly [number, number, number];
type Of<Value> = (x: number, y: number, z: number, time: number) => Value;

/** The parameters of {@link manufacturedFeneP}. */
export type ManufacturedFenePParameters = {
  readonly solventViscosity: number;
  readonly polymerViscosity: number;
  readonly relaxationTime: number;
  /** At least 3, which the trace stays below the square of. R² is the dimension. */
  readonly extensibility: number;
};

/** A solution of the forced FENE-P equations. Tensors are packed as xx, xy, yy, xz, yz, zz. */
export interface ManufacturedFeneP {
  readonly velocity: Of<Vector>;
  readonly pressure: Of<number>;
  readonly conformation: Of<number[]>;
  readonly force: Of<Vector>;
  /** Added to Dc/Dt. */
  readonly source: Of<number[]>;
}

/** The period in z. */
export const MANUFACTURED_PERIOD = Math.PI;

const PAIRS = [[0, 0], [0, 1], [1, 1], [0, 2], [1, 2], [2, 2]] as const;
const PLACES = [[0, 1, 3], [1, 2, 4], [3, 4, 5]] as const;

/** A velocity's shape in space, with its gradient and Laplacian. It has no divergence. */
function flowShape(
  x: number,
  y: number,
  z: number,
  depth: number,
): Record<"u" | "laplacian", Vector> & { gradient: readonly Vector[] } {
  const cos = depth * Math.cos(2 * z), sin = depth * Math.sin(2 * z);
  const w = (x * cos - y * sin) / 2;
  return {
    u: [x * x * y + y * y + x * y * cos, x * x - x * y * y + x * y * sin, w + depth * x * y],
    gradient: [
      [2 * x * y + y * cos, x * x + 2 * y + x * cos, -2 * x * y * sin],
      [2 * x - y * y + y * sin, -2 * x * y + x * sin, 2 * x * y * cos],
      [cos / 2 + depth * y, -sin / 2 + depth * x, -x * sin - y * cos],
    ],
    laplacian: [2 + 2 * y - 4 * x * y * cos, 2 - 2 * x - 4 * x * y * sin, -4 * w],
  };
}

/** One entry of c, with its derivatives. */
interface Entry {
  readonly value: number;
  readonly rate: number;
  readonly gradient: Vector;
}

function entryAt(place: number, x: number, y: number, z: number, t: number, depth: number): Entry {
  const [i, j] = PAIRS[place];
  const size = j === 2 && i < 2 ? 0.2 * depth : 0.2;
  const a = 0.5 - 0.2 * place, b = 0.15 * place - 0.3;
  const inPlane = size * (a * x + b * y + x * y / 2);
  const along = 1 + depth * Math.cos(2 * z + place) / 2, now = Math.cos(3 * t + place);
  return {
    value: (i === j ? 2 : 0) + inPlane * along * now,
    rate: -3 * inPlane * along * Math.sin(3 * t + place),
    gradient: [
      size * (a + y / 2) * along * now,
      size * (b + x / 2) * along * now,
      -inPlane * depth * Math.sin(2 * z + place) * now,
    ],
  };
}

/**
 * An unsteady flow on [−1, 1]² in (x, y) that is cubic there and has one wave along z, so that
 * elements of degree 3 with two Fourier modes make errors in time only. Every entry of c varies in
 * every direction, and so does its trace. With `directions` 2 nothing depends on z, and w = 0.
 */
export function manufacturedFeneP(
  parameters: ManufacturedFenePParameters,
  { directions, dimension }: { directions: number; dimension: number },
): ManufacturedFeneP {
  const { solventViscosity, polymerViscosity, relaxationTime, extensibility } = parameters;
  const depth = directions === 3 ? 1 : 0;
  const axes = [0, 1, 2].slice(0, dimension);
  const pairs = PAIRS.slice(0, dimension === 3 ? 6 : 3);
  const sum = (term: (k: number) => number): number => axes.reduce((all, k) => all + term(k), 0);
  const entries: Of<Entry[]> = (x, y, z, t) => pairs.map((_, m) => entryAt(m, x, y, z, t, depth));
  const room = (c: Entry[]): number => extensibility ** 2 - sum((k) => c[PLACES[k][k]].value);
  const peterlin = (c: Entry[]): number => (extensibility ** 2 - dimension) / room(c);

  return {
    velocity(x, y, z, t) {
      const [u, v, w] = flowShape(x, y, z, depth).u, a = Math.cos(2 * t);
      return [a * u, a * v, a * w];
    },
    pressure: (x, y, z, t) => x * y * (1 + depth * Math.cos(2 * z)) * Math.sin(3 * t),
    conformation: (x, y, z, t) => entries(x, y, z, t).map(({ value }) => value),
    force(x, y, z, t) {
      const { u, gradient, laplacian } = flowShape(x, y, z, depth), a = Math.cos(2 * t);
      const along = 1 + depth * Math.cos(2 * z);
      const pressureSlope = [y * along, x * along, -2 * x * y * depth * Math.sin(2 * z)];
      const c = entries(x, y, z, t), f = peterlin(c);
      const fSlope = axes.map((j) => f / room(c) * sum((k) => c[PLACES[k][k]].gradient[j]));
      const [fx, fy, fz = 0] = axes.map((i) =>
        -2 * Math.sin(2 * t) * u[i] + a * a * sum((j) => u[j] * gradient[i][j]) +
        pressureSlope[i] * Math.sin(3 * t) - solventViscosity * a * laplacian[i] -
        polymerViscosity / relaxationTime *
          sum((j) => f * c[PLACES[i][j]].gradient[j] + fSlope[j] * c[PLACES[i][j]].value)
      );
      return [fx, fy, fz];
    },
    source(x, y, z, t) {
      const { u, gradient } = flowShape(x, y, z, depth), a = Math.cos(2 * t);
      const c = entries(x, y, z, t), f = peterlin(c);
      const stretch = (i: number, j: number): number =>
        a * sum((k) => gradient[i][k] * c[PLACES[k][j]].value);
      return pairs.map(([i, j], m) =>
        c[m].rate + a * sum((k) => u[k] * c[m].gradient[k]) - stretch(i, j) - stretch(j, i) +
        (f * c[m].value - (i === j ? 1 : 0)) / relaxationTime
      );
    },
  };
}
