/**
 * The L2 error of v, by degree, in the Kovasznay flow of Moura, Sherwin and Peiró (2016), who give
 * only a plot. The values are from an independent implementation: first order, Δt = 1e-3, exact
 * integration, boundary data projected on each edge, and no division by the area.
 */
export const KOVASZNAY_V_ERRORS = {
  "no SVV": { 3: 1.107e-3, 5: 1.616e-5, 7: 1.648e-7, 9: 1.074e-9, 11: 4.87e-12 },
  "power kernel, P/2": { 3: 9.562e-4, 5: 1.746e-5, 7: 1.689e-7, 9: 1.088e-9, 11: 4.92e-12 },
  "exponential kernel, P/2": { 3: 1.105e-3, 5: 1.610e-5, 7: 1.646e-7, 9: 1.073e-9, 11: 4.86e-12 },
  "power kernel, 1": { 3: 9.253e-4, 5: 1.615e-4, 7: 7.874e-5, 9: 4.322e-5, 11: 2.586e-5 },
  "power kernel, 2": { 3: 9.813e-4, 5: 2.763e-5, 7: 4.636e-6, 9: 1.339e-6, 11: 4.948e-7 },
} satisfies Record<string, Record<number, number>>;
