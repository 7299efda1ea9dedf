"""The Bloch modes of CG with the power kernel: one batched solve and eigvals per degree."""

import numpy as np
from numpy.polynomial import legendre


def element_matrices(degree, peclet):
    points, weights = legendre.leggauss(degree + 1)
    # Row i holds the Legendre coefficients of basis function i: a vertex, bubbles, a vertex.
    unit = np.eye(degree + 1)
    basis = np.vstack([(unit[0] - unit[1]) / 2, unit[2:] - unit[:-2], (unit[0] + unit[1]) / 2])
    slope_modes = legendre.legder(basis.T)
    values = legendre.legval(points, basis.T)
    slopes = legendre.legval(points, slope_modes)
    k = np.arange(degree)
    diffusion = slope_modes.T * ((k / degree) ** (degree / 2) / (k + 0.5)) @ slope_modes
    advection = values * weights @ slopes.T
    return values * weights @ values.T, -(advection + 2 / (peclet * degree) * diffusion)


def fold(element, phase):
    folded = np.tile(element[:-1, :-1].astype(complex), (len(phase), 1, 1))
    folded[:, :, 0] += phase[:, None] * element[:-1, -1]
    folded[:, 0, :] += phase.conj()[:, None] * element[-1, :-1]
    folded[:, 0, 0] += element[-1, -1]
    return folded


def prepare(degrees, peclet, kh):
    def sweep(degree):
        phase = np.exp(1j * kh)
        mass, operator = element_matrices(degree, peclet)
        return 2j * np.linalg.eigvals(np.linalg.solve(fold(mass, phase), fold(operator, phase)))

    def answer(sweeps):
        parts = (part for modes in sweeps for part in (modes.real, modes.imag, abs(modes)))
        return np.concatenate([np.sort(part, axis=None) for part in parts])

    return lambda: [sweep(int(degree)) for degree in degrees], answer
