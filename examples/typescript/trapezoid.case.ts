import { convergence, defineCase, golden } from "flowproof";

function trapezoid(f: (x: number) => number, intervals: number): number {
  let sum = (f(0) + f(1)) / 2;
  for (let i = 1; i < intervals; i++) sum += f(i / intervals);
  return sum / intervals;
}

export default defineCase({
  id: "quadrature/trapezoid",
  claim: "The trapezoidal rule is second order",
  params: { growth: 1 },
  tiers: { quick: { sizes: [8, 16, 32] } },
  inputs: [],
  run({ sizes, growth }) {
    const exact = Math.expm1(growth) / growth;
    const errors = sizes.map((n) => Math.abs(trapezoid((x) => Math.exp(growth * x), n) - exact));
    return [
      convergence("error", {
        sizes,
        errors,
        order: 2,
        within: 0.01,
        maxError: 2e-4,
        because: "the next term of the Euler–Maclaurin series is under 0.1% of the first",
      }),
      golden("error, stored", {
        observed: errors,
        relative: 1e-8,
        reference: 0,
        because: "round-off in the sum is about 1e-11 of the error",
      }),
    ];
  },
});
