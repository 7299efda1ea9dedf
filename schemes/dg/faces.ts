import { type DgBasis, interpolationRows } from "./basis.ts";
import type { ElementGeometry } from "./geometry.ts";
import type { DgMesh } from "./mesh.ts";
import { placeText } from "./tensor.ts";

/** The ends of the lines of nodes that meet a group of faces from one side. */
export interface DgFaceSide {
  /** 2·line + end, among the lines along the group's axis. */
  readonly slots: readonly number[];
  /** The last node of each line before the face. */
  readonly nodes: readonly number[];
}

/** Face points that one loop handles: those inside across one axis, or on one side of one tag. */
export interface DgFaceGroup {
  readonly axis: number;
  /** The end of the first side's elements on which the faces lie. Interior faces have 1. */
  readonly end: number;
  /** Absent for interior faces. */
  readonly tag?: string;
  /** The element that the normal leaves, then the one that it enters, if any. */
  readonly sides: readonly DgFaceSide[];
  readonly positions: readonly number[];
  readonly normals: readonly number[];
  /** The face's area per unit of reference area. */
  readonly areas: readonly number[];
  /** The extent along the normal of the thinner element. */
  readonly widths: readonly number[];
}

interface GroupDraft extends Pick<DgFaceGroup, "axis" | "end" | "tag"> {
  sides: { slots: number[]; nodes: number[] }[];
  positions: number[];
  normals: number[];
  areas: number[];
  widths: number[];
}

/** What the faces are built from. */
export interface FaceLayout {
  readonly mesh: DgMesh;
  readonly basis: DgBasis;
  readonly geometryBasis: DgBasis;
  readonly geometries: readonly ElementGeometry[];
  readonly lineStarts: readonly Int32Array[];
}

/** The relative difference between two elements' normals at one point beyond which they do not fit. */
const MISFIT = 1e-7;

export function groupFaces(layout: FaceLayout): DgFaceGroup[] {
  const { mesh, basis, geometryBasis, geometries, lineStarts } = layout;
  const count = basis.points.length;
  const linesPerElement = count ** (mesh.dimension - 1);
  const toNodes = lineStarts.map(() => interpolationRows(geometryBasis, basis.points));
  const groups = new Map<string, GroupDraft>();

  function addFace(element: number, axis: number, end: number, beyond: number | string): void {
    const tag = typeof beyond === "string" ? beyond : undefined;
    const owners = typeof beyond === "string" ? [[element, end]] : [[element, 1], [beyond, 0]];
    const key = JSON.stringify([axis, end, tag]);
    if (!groups.has(key)) {
      const sides = owners.map(() => ({ slots: [], nodes: [] }));
      groups.set(key, { axis, end, tag, sides, positions: [], normals: [], areas: [], widths: [] });
    }
    const group = groups.get(key)!;
    const samples = owners.map(([owner, ownEnd]) =>
      geometries[owner](toNodes.with(axis, [geometryBasis.ends[ownEnd]]))
    );
    for (let p = 0; p < linesPerElement; p++) {
      owners.forEach(([owner, ownEnd], side) => {
        const line = owner * linesPerElement + p;
        group.sides[side].slots.push(2 * line + ownEnd);
        group.sides[side].nodes.push(lineStarts[axis][line] + ownEnd * (count - 1) * count ** axis);
      });
      const position = samples[0].position.map((values) => values[p]);
      const [metric, other] = samples.map(({ metrics }) => metrics[axis].map((row) => row[p]));
      const area = Math.hypot(...metric);
      if (!(area > 0) || other?.some((value, k) => Math.abs(value - metric[k]) > MISFIT * area)) {
        throw new RangeError(
          `the face of element ${element} at ${placeText(position)} has no area or does not ` +
            "fit its neighbour; periodic sides must be translated copies",
        );
      }
      group.positions.push(...position);
      group.normals.push(...metric.map((value) => (2 * end - 1) * value / area));
      group.areas.push(area);
      group.widths.push(2 * Math.min(...samples.map(({ jacobian }) => jacobian[p])) / area);
    }
  }

  mesh.elements.forEach(({ sides }, element) =>
    sides.forEach((beyond, side) => {
      const end = side % 2;
      if (end === 1 || typeof beyond === "string") addFace(element, side >> 1, end, beyond);
    })
  );
  return [...groups.values()];
}
