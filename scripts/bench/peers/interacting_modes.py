"""Prints the table of verify/references/interacting_modes_probes.ts. It is not a timed peer."""

from functools import partial

import numpy as np
import periodic_schemes as schemes

N, VISCOSITY, END_TIME = 14, 0.01, 0.2
DRIFT = (0.3, -0.2)
MODES = [(1, 0, 5, 0.3), (1, 1, 4, 1.1), (-1, 2, 3, 2.3)]  # kx, ky, vorticity amplitude, phase


def runge_kutta_rule(courant):
    return lambda u, v: courant / N / ((abs(u) + abs(v)).max() + 2 * VISCOSITY * N)


def godunov_rule(u, v):
    return 0.9 / N / max(abs(u).max(), abs(v).max())


SPECTRAL, RK4, RK3 = map(runge_kutta_rule, (1.8 / np.pi, 1.8, 0.9))
VARIANTS = {
    "godunov-projection": (schemes.godunov_projection, godunov_rule),
    "upwind-vorticity": (schemes.upwind_vorticity, RK3),
    "pressure-poisson": (schemes.pressure_poisson, RK4),
    "eno": (schemes.eno, RK3),
    "centred-vorticity": (schemes.centred_vorticity, RK4),
    "pseudospectral": (schemes.pseudospectral, SPECTRAL),
    "pressure-poisson-hyperviscous": (partial(schemes.pressure_poisson, hyperviscous=True), RK4),
    "pressure-poisson-second-order": (partial(schemes.pressure_poisson, order=2), RK4),
    "eno-centred": (partial(schemes.eno, centred=True), RK3),
    "pseudospectral-convective": (partial(schemes.pseudospectral, convective=True), SPECTRAL),
}

x, y = np.meshgrid(*2 * [(np.arange(N) + 0.5) / N])
U, vorticity = np.multiply.outer(DRIFT, np.ones((N, N))), np.zeros((N, N))
for kx, ky, amplitude, phase in MODES:
    angle = 2 * np.pi * (kx * x + ky * y) + phase
    vorticity += amplitude * np.cos(angle)
    U += np.multiply.outer((-ky, kx), amplitude * np.sin(angle) / (2 * np.pi * (kx**2 + ky**2)))

for name, (scheme, rule) in VARIANTS.items():
    state, step, velocity = scheme(U, vorticity, VISCOSITY)
    remaining = END_TIME
    while remaining > 0:
        allowed = rule(*velocity(state))
        dt = remaining if remaining <= allowed else min(allowed, remaining / 2)
        state, remaining = step(state, dt), remaining - dt
    u, v = velocity(state)
    print(f'  "{name}": [{u[0, 0]:.13f}, {v[0, 0]:.13f}, {np.mean(u * u + v * v) / 2:.13f}],')
