"""The schemes of Minion and Brown (1997) in vectorised NumPy.

Fields are indexed [y, x] and velocities [component, y, x]. Each scheme takes the initial velocity,
vorticity and viscosity and returns (state, step, velocity): step(state, dt) is the next state and
velocity(state) its velocity at the cell centres.
"""

import numpy as np
from scipy.fft import fftfreq, irfft2, rfft2, rfftfreq

X, Y = AXES = (-1, -2)


def at(f, offset, axis):
    return np.roll(f, -offset, axis)


def angles(n):
    return 2 * np.pi * rfftfreq(n)[None, :], 2 * np.pi * fftfreq(n)[:, None]


def reciprocal(a):
    return np.divide(1, a, out=np.zeros_like(a), where=a != 0)


def apply_symbol(symbol, f):
    return irfft2(symbol * rfft2(f), f.shape[-2:])


def first2(f, axis):
    return (at(f, 1, axis) - at(f, -1, axis)) * (len(f.T) / 2)


def first4(f, axis):
    near, far = at(f, 1, axis) - at(f, -1, axis), at(f, 2, axis) - at(f, -2, axis)
    return (8 * near - far) * (len(f.T) / 12)


def ring(f, distance):
    return at(f, distance, X) + at(f, -distance, X) + at(f, distance, Y) + at(f, -distance, Y)


def laplacian2(f):
    return (ring(f, 1) - 4 * f) * len(f.T) ** 2


def laplacian4(f):
    return (16 * ring(f, 1) - ring(f, 2) - 60 * f) * (len(f.T) ** 2 / 12)


def symbol2(theta):
    return 2 - 2 * np.cos(theta)


def symbol4(theta):
    return (30 - 32 * np.cos(theta) + 2 * np.cos(2 * theta)) / 12


def poisson(n, symbol):
    return reciprocal(n * n * sum(map(symbol, angles(n))))


def projector(dx, dy):
    inverse = reciprocal(dx**2 + dy**2)

    def project(u, v):
        potential = (dx * u + dy * v) * inverse
        return np.stack([u - dx * potential, v - dy * potential])

    return project


def rk4(rate):
    def step(y, dt):
        a = rate(y)
        b = rate(y + dt / 2 * a)
        c = rate(y + dt / 2 * b)
        return y + dt / 6 * (a + 2 * (b + c) + rate(y + dt * c))

    return step


def tvd_rk3(rate, after=lambda y: y):
    def step(y, dt):
        a = after(y + dt * rate(y))
        b = after(0.75 * y + 0.25 * (a + dt * rate(a)))
        return after(y / 3 + 2 / 3 * (b + dt * rate(b)))

    return step


def pseudospectral(U, _, nu, convective=False):
    n = len(U.T)
    k2 = sum((n * theta) ** 2 for theta in angles(n))
    dx, dy = (np.where(np.isclose(abs(theta), np.pi), 0, n * theta) for theta in angles(n))
    ix, iy, project = 1j * dx, 1j * dy, projector(dx, dy)

    def real(spectrum):
        return irfft2(spectrum, (n, n))

    def rate(S):
        u, v = real(S)
        if convective:
            return project(*rfft2(-u * real(ix * S) - v * real(iy * S)))
        w = real(ix * S[1] - iy * S[0])
        return project(rfft2(w * v), rfft2(-w * u))

    def step(S, dt):
        e = np.exp(-nu * dt / 2 * k2)
        half = e * S
        a = e * rate(S)
        b = rate(half + dt / 2 * a)
        c = rate(half + dt / 2 * b)
        d = rate(e * (half + dt * c))
        return e * (half + dt / 6 * (a + 2 * (b + c))) + dt / 6 * d

    return project(*rfft2(U)), step, real


def stream_velocity(U, symbol, first):
    inverse, (u, v) = poisson(len(U.T), symbol), U.mean(axis=(1, 2))

    def velocity(w):
        psi = apply_symbol(inverse, w)
        return u + first(psi, Y), v - first(psi, X)

    return velocity


def centred_vorticity(U, vorticity, nu):
    velocity = stream_velocity(U, np.square, first4)

    def rate(w):
        u, v = velocity(w)
        return nu * laplacian4(w) - u * first4(w, X) - v * first4(w, Y)

    return vorticity, rk4(rate), velocity


def pressure_poisson(U, _, nu, order=4, hyperviscous=False):
    first, laplacian, symbol = {2: (first2, laplacian2, symbol2), 4: (first4, laplacian4, symbol4)}[order]
    inverse = poisson(len(U.T), symbol)

    def rate(U):
        Ux, Uy = first(U, X), first(U, Y)
        p = apply_symbol(inverse, Ux[0] ** 2 + 2 * Uy[0] * Ux[1] + Uy[1] ** 2)
        result = nu * laplacian(U) - U[0] * Ux - U[1] * Uy
        result[0] -= first(p, X)
        result[1] -= first(p, Y)
        if hyperviscous:
            result -= 0.15 * (ring(U, 2) - 4 * ring(U, 1) + 12 * U)
        return result

    return U, rk4(rate), lambda U: U


def eno_stencil(f, axis, wind, width):
    """The values along the wind, from `width - 1` cells upwind, and each stencil's shift upwind."""
    values = [at(f, wind * offset, axis) if offset else f for offset in range(1 - width, width)]
    difference, shift = f, np.zeros(f.shape, np.int8)
    for level in range(1, width):
        difference = at(difference, wind, axis) - difference
        size = abs(difference)
        upwind_smoother = at(size, -wind, axis) < size
        grow = upwind_smoother & (shift == 0)
        for earlier in range(1, level):
            grow |= at(upwind_smoother, -wind * earlier, axis) & (shift == earlier)
        shift += grow
    return values, shift


def eno_face(f, axis, wind, weights):
    """The value at each cell's downwind face."""
    width = len(weights)
    values, shift = eno_stencil(f, axis, wind, width)
    face = None
    for r, row in enumerate(weights):
        candidate = row[0] * values[width - 1 - r]
        for j in range(1, width):
            candidate += row[j] * values[width - 1 - r + j]
        face = candidate if face is None else np.where(shift == r, candidate, face)
    return face


FLUX4 = np.array([[3, 13, -5, 1], [-1, 7, 7, -1], [1, -5, 13, 3], [-3, 13, -23, 25]]) / 12
VALUE3 = np.array([[3, 6, -1], [-1, 6, 3], [3, -10, 15]]) / 8


def eno(U, _, nu, centred=False):
    n = len(U.T)
    project = projector(*(np.sign(theta) * np.sqrt(symbol4(theta)) for theta in angles(n)))
    excess = (np.maximum(abs(theta) * n / (2 * np.pi) - 4, 0) / (n / 2 - 4) for theta in angles(n))
    sigma = np.exp(-15 * np.log(10) * sum(m**8 for m in excess))

    def slope(f, speed, axis):
        if centred:
            return first4(speed * f, axis)
        fastest = abs(speed).max()
        flux = eno_face(0.5 * (speed + fastest) * f, axis, 1, FLUX4)
        flux += at(eno_face(0.5 * (speed - fastest) * f, axis, -1, FLUX4), 1, axis)
        return n * (flux - at(flux, -1, axis))

    def rate(U):
        return np.stack([nu * laplacian4(f) - slope(f, U[0], X) - slope(f, U[1], Y) for f in U])

    return U, tvd_rk3(rate, lambda U: irfft2(sigma * project(*rfft2(U)), (n, n))), lambda U: U


def upwind_vorticity(U, vorticity, nu):
    velocity = stream_velocity(U, symbol2, first2)

    def rate(w):
        result = nu * laplacian2(w)
        for axis, speed in zip(AXES, velocity(w)):
            normal = 0.5 * (speed + at(speed, 1, axis))
            behind, ahead = eno_face(w, axis, 1, VALUE3), eno_face(w, axis, -1, VALUE3)
            flux = normal * np.where(normal > 0, behind, at(ahead, 1, axis))
            result -= len(w) * (flux - at(flux, -1, axis))
        return result

    return vorticity, tvd_rk3(rate), velocity


def godunov_projection(U, _, nu):
    n = len(U.T)
    inverse, minus_laplacian = poisson(n, symbol2), n * n * sum(map(symbol2, angles(n)))

    def gradient_part(W):
        potential = apply_symbol(inverse, -first2(W[0], X) - first2(W[1], Y))
        return np.stack([first2(potential, X), first2(potential, Y)])

    def upwind(speed, behind, ahead):
        return np.where(speed > 0, behind, np.where(speed < 0, ahead, 0.5 * (behind + ahead)))

    def normal_velocity(d, low, high):
        behind, ahead = high[d], at(low[d], 1, AXES[d])
        return upwind(behind + ahead, behind, ahead)

    def convect(d, normal, low, high):
        axis = AXES[d]
        face = upwind(normal, high, at(low, 1, axis))
        return n / 2 * (normal + at(normal, -1, axis)) * (face - at(face, -1, axis))

    def advection(U, acceleration, dt):
        forced, states = U + dt / 2 * acceleration, []
        for d, axis in enumerate(AXES):
            slope = first4(U, axis)
            centre, half = forced - dt / 2 * U[d] * slope, slope / (2 * n)
            states.append((centre - half, centre + half))
        terms = [dt / 2 * convect(d, normal_velocity(d, *s), *s) for d, s in enumerate(states)]
        states = [(low - term, high - term) for (low, high), term in zip(states, terms[::-1])]
        u, v = (normal_velocity(d, *s) for d, s in enumerate(states))
        potential = apply_symbol(inverse, n * (u - at(u, -1, X) + v - at(v, -1, Y)))
        u += n * (at(potential, 1, X) - potential)
        v += n * (at(potential, 1, Y) - potential)
        return convect(0, u, *states[0]) + convect(1, v, *states[1])

    def step(state, dt):
        U, grad_p = state
        viscous = nu * laplacian2(U)
        N = advection(U, viscous - grad_p, dt)
        g = grad_p + gradient_part(U + dt * (viscous - N - grad_p)) / dt
        star = apply_symbol(1 / (1 + dt * nu / 2 * minus_laplacian), U + dt * (viscous / 2 - N - g))
        correction = gradient_part(star)
        return star - correction, g + correction / dt

    grad_p = -gradient_part(U[0] * first2(U, X) + U[1] * first2(U, Y))
    return (U, grad_p), step, lambda state: state[0]
