import {
  type BoxTree,
  buildBoxTree,
  nearestInTree,
  searchTree,
  squaredDistanceToBox,
} from "./box_tree.ts";
import { closedShells, SurfaceError, type TriangleSurface, vertexAt } from "./closed_surface.ts";
import { angleAround, type Facet, facetOf, footOn, RAY, rayCrossing } from "./facet.ts";
import { type Solid, solidOf, type WallPoint, wallTolerance } from "./solid.ts";
import { difference, dot, meetsBox, moved, norm, scaled, unit, type Vector } from "./vectors.ts";

function rayMeetsBox(origin: Vector, { lower, upper }: BoxTree): boolean {
  let enters = 0, leaves = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    enters = Math.max(enters, (lower[axis] - origin[axis]) / RAY[axis]);
    leaves = Math.min(leaves, (upper[axis] - origin[axis]) / RAY[axis]);
  }
  return enters <= leaves;
}

class FacetedWall {
  readonly #tree: BoxTree;
  /** 1 if the facets' normals point out of the solid, −1 if all point in. */
  readonly #sense: number;

  constructor(readonly facets: readonly Facet[], readonly tolerance: number) {
    this.#tree = buildBoxTree(facets.map(({ corners }) => corners), tolerance);
    const origin = facets[0].corners[0];
    this.#sense = Math.sign(facets.reduce(
      (sum, { corners, area, normal }) => sum + area * dot(difference(corners[0], origin), normal),
      0,
    ));
  }

  /** How many times the surface wraps round a point: 1 in the solid and 0 in the fluid. */
  winding(point: Vector): number {
    let sum = 0;
    searchTree(this.#tree, (box) => rayMeetsBox(point, box), (index) => {
      sum += rayCrossing(this.facets[index], point);
      return false;
    });
    return this.#sense * sum;
  }

  /** Whether there is solid just behind a facet and fluid just in front. */
  facesFluid({ corners, area, normal }: Facet): boolean {
    const centroid = scaled(corners.reduce((sum, corner) => moved(sum, 1, corner)), 1 / 3);
    const step = this.#sense * Math.max(1e-9 * Math.sqrt(area), 10 * this.tolerance);
    return this.winding(moved(centroid, step, normal)) === 0 &&
      this.winding(moved(centroid, -step, normal)) === 1;
  }

  facetsAt(point: Vector, reach: number): Facet[] {
    const found: Facet[] = [], squared = reach ** 2;
    searchTree(this.#tree, (box) => squaredDistanceToBox(box, point) <= squared, (index) => {
      const facet = this.facets[index];
      if (footOn(facet, point).squaredDistance <= squared) found.push(facet);
      return false;
    });
    return found;
  }

  nearest(point: Vector): WallPoint {
    const { facets, tolerance } = this;
    const facet =
      facets[nearestInTree(this.#tree, point, (at) => footOn(facets[at], point).squaredDistance)];
    const foot = footOn(facet, point), offset = difference(point, foot.point), gap = norm(offset);
    if (gap <= tolerance) {
      const normal = this.#normalOnWall(foot.point);
      return { point: foot.point, normal, distance: dot(offset, normal) };
    }
    const distance = this.winding(point) === 0 ? gap : -gap;
    const normal = foot.onEdge ? scaled(offset, 1 / distance) : scaled(facet.normal, this.#sense);
    return { point: foot.point, normal, distance };
  }

  meetsBox(from: Vector, to: Vector): boolean {
    return searchTree(
      this.#tree,
      ({ lower, upper }) =>
        lower.every((low, axis) => low <= to[axis] && from[axis] <= upper[axis]),
      (index) => meetsBox(this.facets[index].corners, from, to),
    );
  }

  /** Weighted by angle, so that it does not depend on the triangulation (Bærentzen and Aanæs 2005). */
  #normalOnWall(point: Vector): number[] {
    const reach = 2 * this.tolerance, touching = this.facetsAt(point, reach);
    const sum = touching.reduce(
      (sum, facet) => moved(sum, angleAround(facet, point, reach), facet.normal),
      [0, 0, 0],
    );
    // The normals cancel where two bodies touch.
    return scaled(norm(sum) > 1e-9 ? unit(sum) : largest(touching).normal, this.#sense);
  }
}

function largest(facets: readonly Facet[]): Facet {
  return facets.reduce((best, facet) => facet.area > best.area ? facet : best);
}

/**
 * The inside of a closed surface of triangles, which may have several bodies and cavities but must
 * not pass through itself. A surface that is open or not consistently oriented throws `RangeError`.
 */
export function solidSurface(surface: TriangleSurface): Solid {
  const { vertices, triangles } = surface;
  const shells = closedShells(surface);
  if (shells.length === 0) throw new SurfaceError("the surface encloses no volume", 0);
  const tolerance = wallTolerance(Array.from(vertices));
  const points = Array.from({ length: vertices.length / 3 }, (_, at) => vertexAt(vertices, at));
  const shellFacets = shells.map((shell) =>
    shell.map((triangle) =>
      facetOf([0, 1, 2].map((k) => points[triangles[3 * triangle + k]]), tolerance)
    )
  );
  const wall = new FacetedWall(shellFacets.flat(), tolerance);
  shellFacets.forEach((facets, shell) => {
    const probe = largest(facets);
    if (wall.facesFluid(probe)) return;
    throw new SurfaceError(
      "the surface does not part solid from fluid here: this piece of it encloses no volume, " +
        "overlaps another, or is not oriented consistently with the others",
      shells[shell][facets.indexOf(probe)],
    );
  });
  return solidOf({
    dimension: 3,
    tolerance,
    contains: (point) => wall.winding(point) !== 0 || wall.facetsAt(point, tolerance).length > 0,
    nearestWall: (point) => wall.nearest(point),
    wallMeetsBox: (lower, upper) => wall.meetsBox(lower, upper),
  });
}
