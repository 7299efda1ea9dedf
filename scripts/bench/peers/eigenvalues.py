import numpy as np


def prepare(n, re, im=None):
    a = (re if im is None else re + 1j * im).reshape(n, n)

    def answer(values):
        return [np.sort(values.real), np.sort(values.imag), np.sort(abs(values))]

    return lambda: np.linalg.eigvals(a), answer
