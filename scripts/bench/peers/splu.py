from scipy.sparse import csr_matrix
from scipy.sparse.linalg import splu


def prepare(indptr, indices, re, b, im=None, b_im=None, **settings):
    if im is not None:
        re, b = re + 1j * im, b + 1j * b_im
    a = csr_matrix((re, indices, indptr)).tocsc()
    return lambda: splu(a, **settings).solve(b)
