from scipy.linalg import lu_factor, lu_solve


def prepare(n, a, b):
    return lambda: lu_solve(lu_factor(a.reshape(n, n)), b)
