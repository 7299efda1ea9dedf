export type { ConformationExtremes } from "./conformation_points.ts";
export type { HpPolymer, HpTensorFunction2d } from "./polymer.ts";
export {
  type HpPlanarTensor,
  HpViscoelasticFlow,
  type HpViscoelasticOptions,
} from "./viscoelastic_flow.ts";
export type { HpFourierPolymer, HpTensorFunction3d } from "./fourier_conformation.ts";
export {
  type HpFourierTensor,
  HpFourierViscoelasticFlow,
  type HpFourierViscoelasticOptions,
} from "./fourier_flow.ts";
