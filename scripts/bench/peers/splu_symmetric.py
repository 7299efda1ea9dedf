"""SuperLU as its guide advises for a symmetric pattern, with our pivot threshold."""

from functools import partial

import splu

prepare = partial(
    splu.prepare,
    permc_spec="MMD_AT_PLUS_A",
    diag_pivot_thresh=0.01,
    options={"SymmetricMode": True},
)
