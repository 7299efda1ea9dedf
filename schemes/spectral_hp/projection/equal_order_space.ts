import { requirePositive } from "../../numerics/errors.ts";
import type { Mesh2d } from "../../numerics/mesh/mesh_2d.ts";
import { sparseCholesky, type SparseFactorisation } from "../../numerics/sparse/factorisation.ts";
import { addSparse, type SparseMatrix } from "../../numerics/sparse/sparse_matrix.ts";
import { type BoundarySide, boundarySides } from "../boundary.ts";
import { massMatrix, stiffnessMatrix } from "../element_matrices.ts";
import { type Components, components } from "../flow_problem.ts";
import { HpSpace, type HpSpaceOptions } from "../space.ts";
import { assemble, derivativeMatrix, weightedForm } from "./assembly.ts";
import { brokenMesh } from "./broken_mesh.ts";
import { Faces } from "./faces.ts";

/** Options of {@link EqualOrderSpace}. */
export interface EqualOrderSpaceOptions {
  readonly mesh: Mesh2d;
  readonly degree: number;
  /** `cg` is continuous, with Robin boundaries; `dg` is symmetric interior penalty. */
  readonly method: "cg" | "dg";
  /**
   * For `dg`, σ in the penalty σ/|Γ| on an edge of length |Γ|: 3k(k + 1) by default, which
   * stretched cells need raised. For `cg`, c in the condition ∂u/∂n + c u: 1 by default.
   */
  readonly penalty?: number;
  /**
   * What joins the cells of `dg` in the divergence and the gradient: nothing by default, as in
   * Ferrer et al. (2014), or a `central` flux, which is stable down to much smaller steps.
   */
  readonly flux?: "none" | "central";
  /** As for `HpSpace`, but `consistent` by default. */
  readonly quadrature?: HpSpaceOptions["quadrature"];
}

/**
 * One polynomial space for velocity and pressure alike, continuous or not, with boundary values
 * imposed weakly (Ferrer et al. 2014, section 2.2). It keeps its matrices, so share it between runs.
 */
export class EqualOrderSpace {
  readonly mesh: Mesh2d;
  readonly method: "cg" | "dg";
  readonly penalty: number;
  /** The space that fields belong to. For `dg`, its mesh has the cells taken apart. */
  readonly fieldSpace: HpSpace;
  /** @internal */
  readonly mass: SparseMatrix;
  /** @internal ∫ ∇φi·∇φj, element by element. */
  readonly stiffness: SparseMatrix;
  /** @internal The edges across which fields jump: none for `cg`. */
  readonly interior: Faces;
  /** @internal The edges under each tag. */
  readonly boundary: ReadonlyMap<string, Faces>;
  readonly #flux: "none" | "central";
  #derivatives?: Components<SparseMatrix>;
  #massFactors?: SparseFactorisation;

  constructor(options: EqualOrderSpaceOptions) {
    const { mesh, degree, method, flux = "none", quadrature = "consistent" } = options;
    if (method !== "cg" && method !== "dg") {
      throw new RangeError(`the method must be "cg" or "dg", but is "${method}"`);
    }
    if (flux !== "none" && flux !== "central") {
      throw new RangeError(`the flux must be "none" or "central", but is "${flux}"`);
    }
    const isBroken = method === "dg";
    const space = new HpSpace({ mesh: isBroken ? brokenMesh(mesh) : mesh, degree, quadrature });
    this.penalty = options.penalty ?? (isBroken ? 3 * degree * (degree + 1) : 1);
    requirePositive("the penalty", this.penalty);
    this.mesh = mesh;
    this.method = method;
    this.fieldSpace = space;
    this.#flux = flux;
    this.mass = assemble(space, massMatrix);
    this.stiffness = assemble(space, stiffnessMatrix);

    // `boundarySides` lists the sides that `space` exposes, in the order of the cells.
    const exposed = mesh.cells.flatMap(({ sides }) => sides)
      .filter(({ tag }) => isBroken || tag !== undefined);
    const edges = new Map<number, { tag?: string; face: BoundarySide[] }>();
    boundarySides(space).forEach((side, index) => {
      const { edge, tag } = exposed[index];
      edges.set(edge, { tag, face: [...edges.get(edge)?.face ?? [], side] });
    });
    const facesUnder = (wanted?: string): Faces => {
      const found = [...edges.values()].filter(({ tag }) => tag === wanted);
      return new Faces(found.map(({ face }) => face), space.size);
    };
    this.interior = facesUnder(undefined);
    this.boundary = new Map(mesh.tags.map((tag) => [tag, facesUnder(tag)]));
  }

  /** @internal K_x and K_y, which serve for both the divergence and the gradient. */
  get derivatives(): Components<SparseMatrix> {
    return this.#derivatives ??= components((axis) => {
      const within = assemble(this.fieldSpace, (geometry) => derivativeMatrix(geometry, axis));
      if (this.#flux === "none") return within;
      const { weights, normals, jump } = this.interior;
      const directed = weights.map((weight, k) => weight * normals[k][axis]);
      return addSparse(within, -1, weightedForm(this.interior.average(), directed, jump));
    });
  }

  /** @internal Overwrites a load with M⁻¹ times it. */
  solveMass(load: Float64Array): Float64Array {
    this.#massFactors ??= sparseCholesky(this.mass);
    return this.#massFactors.solve(load, load);
  }
}
