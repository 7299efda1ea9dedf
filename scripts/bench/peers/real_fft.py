import numpy as np
from scipy.fft import irfftn, rfftn

np.ones(4_000_000)  # See travelling_wave.py.


def prepare(shape, values):
    field = values.reshape(shape)

    def run():
        spectrum = rfftn(field)
        return spectrum, irfftn(spectrum, field.shape)

    return run, lambda result: np.concatenate([result[0].real.ravel(), result[0].imag.ravel(), result[1].ravel()])
