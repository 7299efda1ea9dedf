// The points that loops hand to pointwise functions.
import type { PointSelection } from "../numerics/differentiation/field.ts";
import type { Scalar } from "../numerics/differentiation/graph.ts";
import type { LoopTurn } from "../numerics/differentiation/trace.ts";
import { combination, inRows, type Scalars } from "../physics/scalar_vectors.ts";
import type { DgEquation } from "./equation.ts";
import type { DgFaceGroup, DgFaceSide } from "./faces.ts";
import { type DgFunction, dgInterpolate } from "./fields.ts";
import type { DgAssembly, DgPoint, DgReader, DgStage } from "./point.ts";

/** A node, or the side of a face. */
export type Place =
  | { readonly at?: PointSelection; readonly faces?: undefined }
  | { readonly faces: DgFaceGroup; readonly side: DgFaceSide };

/** What points need beyond their assembly. */
export interface PointSources {
  readonly equation: DgEquation;
  readonly gradient?: DgStage;
  readonly time: DgReader;
}

/** A function that makes its result once for each argument. */
export function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key)!;
  };
}

const coordinates: DgFunction = (position) => position;
const stateStage: DgStage = ({ state }) => (turn, at) => turn.read(state, at);

const elementSizeStage: DgStage = (assembly) => {
  const { weights, nodesPerElement, nodeCount, dimension } = assembly.space;
  const sizes = new Float64Array(nodeCount);
  for (let first = 0; first < nodeCount; first += nodesPerElement) {
    const volume = weights.subarray(first, first + nodesPerElement).reduce((a, b) => a + b);
    sizes.fill(volume ** (1 / dimension), first, first + nodesPerElement);
  }
  return assembly.constants(sizes);
};

/** Extrapolates nodal values to both ends of the lines along an axis. */
function traceAlong(assembly: DgAssembly, axis: number, nodal: DgReader): DgReader {
  let traces!: DgReader;
  assembly.lines(axis, ({ turn, at, ends, basis }) => {
    const values = at.map((node) => nodal(turn, node));
    const slots = 2 * assembly.space.lineStarts[axis].length;
    const field = assembly.workspace.field(slots, values[0].length);
    ends.forEach((end, e) => turn.write(field, combination(basis.ends[e], values), end));
    traces = (later, slot) => later.read(field, slot);
  });
  return traces;
}

export function pointMaker(
  assembly: DgAssembly,
  { equation, gradient, time }: PointSources,
): (turn: LoopTurn, place: Place) => DgPoint {
  const { space } = assembly;
  const { dimension } = space;
  const endsAreNodes = space.basis.nodes === "lobatto";
  const variablesStage: DgStage = () => assembly.store((node) => [equation.variables!(node)])[0];
  const traces = space.lineStarts.map((_, axis) =>
    remembered((stage: DgStage) => traceAlong(assembly, axis, assembly.reader(stage)))
  );
  const coefficients = remembered((faces: DgFaceGroup | undefined) =>
    remembered((coefficient: DgFunction) => {
      const { positions } = faces ?? space;
      const values = dgInterpolate({ positions, dimension }, coefficient);
      return assembly.constants(values, values.length * dimension / positions.length);
    })
  );

  function pointAt(turn: LoopTurn, place: Place, otherState?: Scalars): DgPoint {
    const nearestNode = place.faces ? { index: place.side.nodes } : place.at;
    const isNode = !place.faces || endsAreNodes;
    return {
      turn,
      assembly,
      faces: place.faces,
      get state(): Scalars {
        return otherState ?? this.read(stateStage);
      },
      get variables(): Scalars {
        if (!equation.variables) return this.state;
        return isNode && !otherState ? this.read(variablesStage) : equation.variables(this);
      },
      get gradient(): Scalars[] {
        if (!gradient) throw new RangeError("only an equation with a viscous term has a gradient");
        return inRows(this.read(gradient), dimension);
      },
      get position(): Scalars {
        return this.given(coordinates);
      },
      get time(): Scalar {
        return time(turn)[0];
      },
      get elementSize(): Scalar {
        return assembly.reader(elementSizeStage)(turn, nearestNode)[0];
      },
      given: (coefficient) =>
        coefficients(place.faces)(coefficient)(turn, place.faces ? undefined : place.at),
      read: (stage) =>
        place.faces && !isNode
          ? traces[place.faces.axis](stage)(turn, { index: place.side.slots })
          : assembly.reader(stage)(turn, nearestNode),
      withState: (state) => pointAt(turn, place, state),
    };
  }
  return pointAt;
}
