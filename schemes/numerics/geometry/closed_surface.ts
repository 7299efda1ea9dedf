import { requireFinite } from "../errors.ts";

/** Triangles in space. */
export interface TriangleSurface {
  /** x, y and z of each vertex. */
  readonly vertices: ArrayLike<number>;
  /** Three vertex numbers, from 0, for each triangle, all running the same way round. */
  readonly triangles: ArrayLike<number>;
}

/** A surface that bounds no solid, and the number, from 0, of a triangle that shows it. */
export class SurfaceError extends RangeError {
  constructor(readonly problem: string, readonly triangle: number) {
    super(`triangle ${triangle}: ${problem}`);
  }
}

export function vertexAt(vertices: ArrayLike<number>, vertex: number): number[] {
  return [vertices[3 * vertex], vertices[3 * vertex + 1], vertices[3 * vertex + 2]];
}

function requireIndexed({ vertices, triangles }: TriangleSurface): void {
  if (vertices.length % 3 !== 0 || triangles.length % 3 !== 0 || triangles.length === 0) {
    throw new RangeError(
      "a surface needs three coordinates for each vertex and three vertices for each triangle, " +
        `but has ${vertices.length} coordinates and ${triangles.length} vertex numbers`,
    );
  }
  requireFinite("the vertices", vertices);
  for (let at = 0; at < triangles.length; at++) {
    if (vertices[3 * triangles[at]] === undefined || !Number.isInteger(triangles[at])) {
      throw new SurfaceError(`there is no vertex ${triangles[at]}`, Math.floor(at / 3));
    }
  }
}

/** For each vertex, the triangles in which an edge starts from it, by the end of that edge. */
function edgesByStart({ vertices, triangles }: TriangleSurface): Map<number, number[]>[] {
  const edges = Array.from({ length: vertices.length / 3 }, () => new Map<number, number[]>());
  for (let first = 0; first < triangles.length; first += 3) {
    const corners = [triangles[first], triangles[first + 1], triangles[first + 2]];
    // Exporters leave triangles that have collapsed to a line, as at the poles of a sphere.
    if (new Set(corners).size < 3) continue;
    corners.forEach((from, index) => {
      const to = corners[(index + 1) % 3], users = edges[from].get(to);
      if (users) users.push(first / 3);
      else edges[from].set(to, [first / 3]);
    });
  }
  return edges;
}

/**
 * The triangles of each connected piece. Throws unless every edge is run as often in one direction
 * as in the other, which is what makes a surface closed and consistently oriented.
 */
export function closedShells(surface: TriangleSurface): number[][] {
  requireIndexed(surface);
  const edges = edgesByStart(surface);
  const neighbours = new Map<number, number[]>();
  const open: Fault[] = [], misoriented: Fault[] = [];
  edges.forEach((ends, from) =>
    ends.forEach((users, to) => {
      const opposed = edges[to].get(from) ?? [], excess = users.length - opposed.length;
      if (excess > 0) (excess % 2 ? open : misoriented).push({ from, to, users });
      for (const user of users) neighbours.set(user, [...neighbours.get(user) ?? [], ...opposed]);
    })
  );
  refuse(surface, open, "is not closed", "has no matching triangle on its other side");
  refuse(
    surface,
    misoriented,
    "is not consistently oriented",
    "is run the same way by two triangles",
  );

  const shells: number[][] = [], seen = new Set<number>();
  for (const seed of neighbours.keys()) {
    if (seen.has(seed)) continue;
    const shell = new Set([seed]);
    for (const triangle of shell) {
      seen.add(triangle);
      neighbours.get(triangle)!.forEach((next) => shell.add(next));
    }
    shells.push([...shell]);
  }
  return shells;
}

interface Fault {
  readonly from: number;
  readonly to: number;
  readonly users: readonly number[];
}

/** Blames the triangle with the most faulty edges, which finds a lone reversed one. */
function refuse(surface: TriangleSurface, faults: Fault[], verdict: string, cause: string): void {
  if (faults.length === 0) return;
  const counts = new Map<number, number>();
  for (const user of faults.flatMap(({ users }) => users)) {
    counts.set(user, (counts.get(user) ?? 0) + 1);
  }
  const [worst] = [...counts].reduce((a, b) => b[1] > a[1] ? b : a);
  const { from, to } = faults.find(({ users }) => users.includes(worst))!;
  const place = (vertex: number): string => vertexAt(surface.vertices, vertex).join(", ");
  throw new SurfaceError(
    `the surface ${verdict}: the edge from (${place(from)}) to (${place(to)}) ${cause} ` +
      `(${faults.length} such edges in all)`,
    worst,
  );
}
