/* The split-form Navier-Stokes right-hand side on a periodic box of cubes, in the same sweeps as
 * schemes/dg. The degree and the axis are known at compile time, as they are there. */
#include <math.h>
#include "peer.h"

#define N 4
#define N3 (N * N * N)
#define GAMMA 1.4
#define PRANDTL 0.71
#define INLINE static inline __attribute__((always_inline))
#define EACH(i, count) for (int i = 0; i < (count); i++)

/* w holds the velocity and p/rho, whose gradients are needed. */
typedef struct { double rho, p, h, w[4]; } Gas;

static int elements, nodes, *next_line[3], *line_start[3];
static double mu, scale, lift, D[N][N], weak[N][N];
static double (*restrict state)[5], (*restrict rate)[5], (*restrict face_flux)[2][5];
static double (*restrict common)[2][4], (*slope[3])[4], (*viscous[3])[4];
static Gas *restrict gas;

void prepare(void) {
  elements = (int)input_number("elements");
  nodes = elements * elements * elements * N3;
  mu = input_number("viscosity");
  scale = elements / M_PI;
  lift = 1 / input_number("end_weight");
  state = (void *)input_doubles("state", NULL);
  const double *derivative = input_doubles("derivative", NULL);
  EACH(i, N) EACH(m, N) weak[i][m] = D[i][m] = derivative[i * N + m];
  weak[0][0] += lift;
  weak[N - 1][N - 1] -= lift;
  rate = calloc(nodes, sizeof *rate);
  gas = calloc(nodes, sizeof *gas);
  common = calloc(nodes / N, sizeof *common);
  face_flux = calloc(nodes / N, sizeof *face_flux);
  for (int d = 0, stride = 1, jump = 1; d < 3; d++, stride *= N, jump *= elements) {
    slope[d] = calloc(nodes, sizeof *slope[d]);
    viscous[d] = calloc(nodes, sizeof *viscous[d]);
    line_start[d] = calloc(nodes / N, sizeof(int));
    next_line[d] = calloc(nodes / N, sizeof(int));
    int line = 0;
    EACH(node, nodes) if (node / stride % N == 0) {
      int is_last = node / N3 / jump % elements == elements - 1;
      next_line[d][line] = line + N * N * jump * (is_last ? 1 - elements : 1);
      line_start[d][line++] = node;
    }
  }
}

static void primitives(void) {
  EACH(i, nodes) {
    const double *q = state[i], volume = 1 / q[0];
    Gas *g = gas + i;
    EACH(k, 3) g->w[k] = q[1 + k] * volume;
    g->rho = q[0];
    g->p = (GAMMA - 1) * (q[4] - 0.5 * (g->w[0] * q[1] + g->w[1] * q[2] + g->w[2] * q[3]));
    g->h = (q[4] + g->p) * volume;
    g->w[3] = g->p * volume;
  }
}

INLINE void gradients(int d, int stride) {
  EACH(line, nodes / N) {
    int next = next_line[d][line];
    const Gas *a = gas + line_start[d][line] + (N - 1) * stride, *b = gas + line_start[d][next];
    EACH(c, 4) common[line][1][c] = common[next][0][c] = 0.5 * (a->w[c] + b->w[c]);
  }
  EACH(line, nodes / N) {
    int first = line_start[d][line];
    double sum[N][4] = {0};
    EACH(i, N) EACH(m, N) EACH(c, 4) sum[i][c] += weak[i][m] * gas[first + m * stride].w[c];
    EACH(c, 4) sum[0][c] -= lift * common[line][0][c];
    EACH(c, 4) sum[N - 1][c] += lift * common[line][1][c];
    EACH(i, N) EACH(c, 4) slope[d][first + i * stride][c] = scale * sum[i][c];
  }
}

static void viscous_fluxes(void) {
  const double viscosity = mu, conductivity = mu * GAMMA / ((GAMMA - 1) * PRANDTL);
  EACH(i, nodes) {
    double g[3][4], flux[3][4];
    EACH(d, 3) EACH(c, 4) g[d][c] = slope[d][i][c];
    double dilatation = 2.0 / 3 * (g[0][0] + g[1][1] + g[2][2]);
    EACH(d, 3) {
      flux[d][3] = conductivity * g[d][3];
      EACH(k, 3) {
        flux[d][k] = viscosity * (g[d][k] + g[k][d] - (k == d ? dilatation : 0));
        flux[d][3] += flux[d][k] * gas[i].w[k];
      }
    }
    EACH(d, 3) EACH(c, 4) viscous[d][i][c] = flux[d][c];
  }
}

INLINE void pirozzoli(double flux[5], const Gas *a, const Gas *b, int d) {
  double half_mass = 0.125 * (a->rho + b->rho) * (a->w[d] + b->w[d]);
  flux[0] = 2 * half_mass;
  EACH(k, 3) flux[1 + k] = half_mass * (a->w[k] + b->w[k]);
  flux[1 + d] += 0.5 * (a->p + b->p);
  flux[4] = half_mass * (a->h + b->h);
}

INLINE void subtract_roe(double flux[5], const Gas *a, const Gas *b, int d) {
  double ratio = sqrt(b->rho / a->rho), wa = 1 / (1 + ratio), wb = ratio * wa, v[3];
  EACH(k, 3) v[k] = wa * a->w[k] + wb * b->w[k];
  double rho = ratio * a->rho, h = wa * a->h + wb * b->h;
  double kinetic = 0.5 * (v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
  double c2 = (GAMMA - 1) * (h - kinetic), c = sqrt(c2), slowness = 1 / c2;
  double by_pressure = (b->p - a->p) * slowness;
  double by_velocity = rho * c * (b->w[d] - a->w[d]) * slowness;
  double forward = 0.5 * fabs(v[d] + c) * (by_pressure + by_velocity);
  double backward = 0.5 * fabs(v[d] - c) * (by_pressure - by_velocity);
  double entropic = fabs(v[d]) * (b->rho - a->rho - by_pressure);
  double mass = forward + backward + entropic, energy = (forward + backward) * h + entropic * kinetic;
  EACH(k, 3) {
    double extra = k == d ? c * (forward - backward) : fabs(v[d]) * rho * (b->w[k] - a->w[k]);
    flux[1 + k] -= 0.5 * (mass * v[k] + extra);
    energy += extra * v[k];
  }
  flux[0] -= 0.5 * mass;
  flux[4] -= 0.5 * energy;
}

INLINE void divergence(int d, int stride) {
  EACH(line, nodes / N) {
    int next = next_line[d][line];
    int a = line_start[d][line] + (N - 1) * stride, b = line_start[d][next];
    double flux[5];
    pirozzoli(flux, gas + a, gas + b, d);
    subtract_roe(flux, gas + a, gas + b, d);
    EACH(c, 4) flux[1 + c] -= 0.5 * (viscous[d][a][c] + viscous[d][b][c]);
    EACH(c, 5) face_flux[line][1][c] = face_flux[next][0][c] = flux[c];
  }
  EACH(line, nodes / N) {
    int first = line_start[d][line];
    double sum[N][5] = {0};
    EACH(i, N) EACH(m, N) EACH(c, 4) sum[i][1 + c] -= weak[i][m] * viscous[d][first + m * stride][c];
#pragma GCC unroll 4
    EACH(i, N) {
#pragma GCC unroll 4
      for (int m = i + 1; m < N; m++) {
        double flux[5];
        pirozzoli(flux, gas + first + i * stride, gas + first + m * stride, d);
        EACH(c, 5) sum[i][c] += 2 * D[i][m] * flux[c];
        EACH(c, 5) sum[m][c] += 2 * D[m][i] * flux[c];
      }
    }
    EACH(c, 5) sum[0][c] -= lift * face_flux[line][0][c];
    EACH(c, 5) sum[N - 1][c] += lift * face_flux[line][1][c];
    EACH(i, N) {
      double *r = rate[first + i * stride];
      EACH(c, 5) r[c] = (d == 0 ? 0 : r[c]) - scale * sum[i][c];
    }
  }
}

void run(void) {
  primitives();
  gradients(0, 1);
  gradients(1, N);
  gradients(2, N * N);
  viscous_fluxes();
  divergence(0, 1);
  divergence(1, N);
  divergence(2, N * N);
}

const double *answer(size_t *count) {
  *count = 5 * (size_t)nodes;
  return *rate;
}
