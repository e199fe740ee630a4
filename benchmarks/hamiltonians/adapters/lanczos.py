"""The Lanczos method on two vectors. ARPACK, behind QuSpin's eigsh, keeps and sweeps many more."""

from collections.abc import Callable

import numpy as np
from scipy.linalg import eigh_tridiagonal
from scipy.linalg.blas import daxpy

from hamiltonians.jobs import RESIDUAL

_MOST_STEPS = 2000


def lowest_energy(add_product: Callable[..., object], dimension: int) -> float:
    """add_product(x, out=y) adds H x to y. Stops at the residual that Sparket is given."""
    current = np.random.default_rng(0).uniform(-1, 1, dimension)
    current /= np.linalg.norm(current)
    following = np.zeros(dimension)
    diagonal: list[float] = []
    beside: list[float] = []
    for _ in range(_MOST_STEPS):
        add_product(current, out=following)
        diagonal.append(current @ following)
        daxpy(current, following, a=-diagonal[-1])
        norm = np.linalg.norm(following)
        energies, vectors = eigh_tridiagonal(diagonal, beside, select="i", select_range=(0, 0))
        if norm * abs(vectors[-1, 0]) <= RESIDUAL:
            return energies[0]
        beside.append(norm)
        current, following = following, current
        current *= 1 / norm
        following *= -norm
    raise ArithmeticError(f"Lanczos did not converge in {_MOST_STEPS} steps")
