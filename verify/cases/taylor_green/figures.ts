import { gasAt } from "../../../schemes/dg/equations/compressible_flow.ts";
import type { GasMeans } from "../../../schemes/dg/equations/gas_diagnostics.ts";
import { sampleDgField } from "../../../schemes/dg/sampling.ts";
import { gradientStage, inlineStage } from "../../../schemes/dg/stages.ts";
import { sub } from "../../../schemes/numerics/differentiation/scalar.ts";
import { inRows } from "../../../schemes/physics/scalar_vectors.ts";
import { type Finding, golden, picture, plot } from "../../engine/authoring.ts";
import { TAYLOR_GREEN_DNS } from "../../references/taylor_green_vortex.ts";
import type { Vortex } from "./vortex.ts";

const LABELS = {
  kineticEnergy: "kinetic energy K",
  dissipation: "dissipation −dK/dt",
  enstrophy: "enstrophy ζ",
  effectiveViscosity: "effective viscosity ε/(2ζ)",
} as const;

/** The quantities that the DNS gives too. */
export const HISTORIES = ["kineticEnergy", "dissipation", "enstrophy"] as const;

/** One quantity against time for several runs, with the DNS values that fall in their span. */
export function historyPlot(
  quantity: keyof typeof LABELS,
  runs: Readonly<Record<string, readonly GasMeans[]>>,
  { withDns = false }: { readonly withDns?: boolean } = {},
): Finding {
  const curve = (samples: readonly Pick<GasMeans, "time" | typeof quantity>[]) => ({
    x: samples.map(({ time }) => time),
    y: samples.map((sample) => sample[quantity]),
  });
  const end = Math.max(...Object.values(runs).map((samples) => samples.at(-1)!.time));
  const dns = TAYLOR_GREEN_DNS.filter(({ time }) => withDns && time <= end)
    .map((row) => ({ ...row, effectiveViscosity: row.dissipation / (2 * row.enstrophy) }));
  return plot(`History of the ${LABELS[quantity]}`, {
    x: { label: "t" },
    y: { label: LABELS[quantity] },
    series: [
      ...Object.entries(runs).map(([label, samples]) => ({ label, ...curve(samples) })),
      ...dns.length > 0 ? [{ label: "DNS", ...curve(dns), style: "points" as const }] : [],
    ],
  });
}

/** Shells 1 to `lastShell` of several spectra, on logarithmic axes. */
export function spectrumPlot(
  title: string,
  spectra: Readonly<Record<string, Float64Array>>,
  lastShell: number,
): Finding {
  const series = Object.entries(spectra).map(([label, shells]) => {
    // Shell 1 is empty by symmetry, and its round-off would stretch the axis.
    const x = [...shells.keys()].filter((k) => k > 0 && k <= lastShell && shells[k] > 1e-20);
    return { label, x, y: x.map((k) => shells[k]), style: "line-points" as const };
  });
  return plot(title, { x: { label: "k", log: true }, y: { label: "E(k)", log: true }, series });
}

/** The vertical vorticity on the plane z = π/4 of the first octant. */
export function vorticityPicture(title: string, { operator, state }: Vortex): Finding {
  const gradient = gradientStage(inlineStage((point) => gasAt(point).velocity), {
    boundary: (_face, own) => own,
  });
  const nodal = operator.probe((point) => {
    const [u, v] = inRows(point.read(gradient), 3);
    return [sub(v[0], u[1])];
  })(state);
  const axis = { from: 0, to: Math.PI, cells: 64 };
  const slice = { from: 0, to: Math.PI / 2, cells: 1 };
  const values = sampleDgField(operator.space, nodal, [axis, axis, slice]);
  const extent = [0, Math.PI, 0, Math.PI] as const;
  return picture(title, { label: "ω_z", nx: axis.cells, ny: axis.cells, values, extent });
}

/** K, ε and ζ while the flow is still laminar. */
export function laminarGolden(name: string, sample: GasMeans): Finding {
  return golden(name, {
    observed: HISTORIES.map((quantity) => sample[quantity]),
    labels: HISTORIES.map((quantity) => LABELS[quantity]),
    relative: 1e-9,
    floor: 1e-12,
    because: "round-off does not grow in a laminar flow; the floor is that of ε, where p is 71",
  });
}
