import type { Point2d } from "../../../schemes/numerics/mesh/point.ts";
import { FeneP } from "../../../schemes/physics/fene_p.ts";
import type { HpField } from "../../../schemes/spectral_hp/field.ts";
import type { VectorFunction2d } from "../../../schemes/spectral_hp/flow_problem.ts";
import { sampleHpField } from "../../../schemes/spectral_hp/sampling.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import type { HpTensorFunction2d } from "../../../schemes/spectral_hp/viscoelastic/polymer.ts";
import { HpViscoelasticFlow } from "../../../schemes/spectral_hp/viscoelastic/viscoelastic_flow.ts";
import type { SeriesInput } from "../../engine/figures.ts";
import { type CylinderLines, cylinderMesh } from "./cylinder_mesh.ts";
import { paperSvv } from "./shared.ts";

export interface CylinderRun extends CylinderLines {
  readonly degree: number;
  readonly weissenberg: number;
  /** L². Without it the fluid is Oldroyd-B. */
  readonly extensibilitySquared?: number;
  /** R² in the Peterlin function. */
  readonly offset: number;
  readonly beta: number;
  /** Multiplies the polymer's stress in the momentum equation only. */
  readonly stressFactor: number;
  readonly amplitude: number;
  readonly cutoff: number;
  /** Δt times the square of the degree. */
  readonly scaledStep: number;
  readonly endTime: number;
  /** It multiplies ∂u/∂t alone, and so sets only the way to the steady state. 1 by default. */
  readonly density?: number;
  /** The time that the flow takes to gather speed from rest. By default it starts at full speed. */
  readonly rampTime?: number;
}

function cylinderSolver(run: CylinderRun): HpViscoelasticFlow {
  const {
    degree,
    weissenberg,
    extensibilitySquared = Infinity,
    offset,
    beta,
    rampTime = 0,
    density = 1,
  } = run;
  const extensibility = Math.sqrt(extensibilitySquared);
  const law = new FeneP({ dimension: 2, relaxationTime: weissenberg, extensibility, offset });
  const speed = (time: number): number =>
    time >= rampTime ? 1 : Math.sin(Math.PI / 2 * time / rampTime) ** 2;
  const parabola: VectorFunction2d = (_, y, time) => [1.5 * speed(time) * (1 - y * y / 4), 0];
  const sheared: HpTensorFunction2d = (_, y, time) => law.steadyShear(-0.75 * speed(time) * y);
  return new HpViscoelasticFlow({
    space: new HpSpace({ mesh: cylinderMesh(run), degree }),
    viscosity: beta / density,
    advection: false,
    timeStep: run.scaledStep / degree ** 2,
    initial: rampTime > 0 ? () => [0, 0] : creepingGuess,
    boundaries: {
      inlet: { kind: "velocity", value: parabola },
      outlet: { kind: "outflow" },
      wall: { kind: "wall" },
      cylinder: { kind: "wall" },
      axis: { kind: "symmetry" },
    },
    polymer: {
      law,
      viscosity: run.stressFactor * (1 - beta) / density,
      initial: sheared,
      inflow: { inlet: sheared },
      order: 3,
      svv: paperSvv(run.amplitude, run.cutoff),
    },
  });
}

/** A smooth velocity that meets every boundary condition, so that the start is not impulsive. */
function creepingGuess(x: number, y: number): Point2d {
  const stream = (x: number, y: number): number => {
    const [fromBody, fromWall] = [x * x + y * y - 1, 4 - y * y];
    const blend = fromBody ** 2 / (fromBody ** 2 + fromWall ** 2 / 4);
    return 1.5 * (y - y ** 3 / 12) * blend;
  };
  const h = 1e-4;
  return [
    (stream(x, y + h) - stream(x, y - h)) / (2 * h),
    (stream(x - h, y) - stream(x + h, y)) / (2 * h),
  ];
}

/** The end of a run, in units of the radius, the mean speed and the total viscosity. */
export interface CylinderResult {
  readonly solver: HpViscoelasticFlow;
  /** F* of eq. 32: the drag on both halves over 4πηU. */
  readonly drag: number;
  /** T_xx, the polymer's axial normal stress. */
  readonly normalStress: HpField;
}

/** Marches the creeping flow past the cylinder to the run's end. */
export function cylinderFlow(run: CylinderRun): CylinderResult {
  const { density = 1, endTime } = run, solver = cylinderSolver(run);
  while (solver.time < endTime - 1e-9) solver.step();
  const { space, coefficients } = solver.polymerStress().xx;
  return {
    solver,
    drag: 2 * density * solver.force("cylinder")[0] / (4 * Math.PI),
    normalStress: { space, coefficients: coefficients.map((entry) => density * entry) },
  };
}

/** The polymer's axial normal stress along the axis and over the cylinder, as in Figs. 7 and 11. */
export function axialStress(label: string, { normalStress }: CylinderResult): SeriesInput {
  const x = Array.from({ length: 181 }, (_, k) => -3 + k / 20);
  // The mesh's cylinder is a polynomial, which a point on the true circle may just miss.
  const path = x.map((x): Point2d => [x, Math.sqrt(Math.max(0, 1.0001 ** 2 - x * x))]);
  return { label, x, y: sampleHpField(normalStress, path).values };
}
