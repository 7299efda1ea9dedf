import numpy as np
import periodic_schemes

# Once a block this large has been freed, glibc keeps smaller ones instead of returning them to the
# system. Otherwise every temporary costs page faults, which is no measure of NumPy.
np.ones(4_000_000)


def prepare(n, schemes, steps, duration, viscosity, u, v, vorticity):
    U, w = np.stack([u, v]).reshape(2, n, n), vorticity.reshape(n, n)

    def solve(name, count):
        state, step, velocity = getattr(periodic_schemes, name.replace("-", "_"))(U, w, viscosity)
        for _ in range(count):
            state = step(state, duration / count)
        return velocity(state)[0]

    return lambda: [solve(name, count) for name, count in zip(schemes.split(), steps)]
