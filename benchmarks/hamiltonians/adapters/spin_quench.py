"""Z0 after a quench from the Néel state, by a Chebyshev series on QuSpin's matrix."""

from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.linalg.blas import daxpy
from scipy.special import jv

from hamiltonians.adapters.sparse import half_filled
from hamiltonians.jobs import QUENCH_TIME, Instance
from hamiltonians.models import Ring

_NEGLIGIBLE = 1e-11


def prepare(instance: Instance) -> Callable[[], float]:
    return partial(_first_spin, Ring.draw(instance.size, instance.seed))


def _first_spin(ring: Ring) -> float:
    basis, product = half_filled(ring)
    low, high = ring.spectral_bounds()
    centre, radius = (high + low) / 2, (high - low) / 2
    phase = radius * QUENCH_TIME

    # The terms (-i)^k T_k ψ are real and imaginary in turn, so real vectors hold them.
    terms, sums = np.zeros((2, basis.Ns)), np.zeros((2, basis.Ns))
    neel = basis.index("10" * (ring.sites // 2))
    terms[0, neel], sums[0, neel] = 1, jv(0, phase)
    order = 1
    # Bessel functions have no zeros once their order passes their argument.
    while abs(bessel := jv(order, phase)) > _NEGLIGIBLE or order < phase:
        part = order % 2
        factor = (-1 if part else 1) * (1 if order == 1 else 2) / radius
        product(terms[1 - part], out=terms[part], a=factor)
        daxpy(terms[1 - part], terms[part], a=-factor * centre)
        daxpy(terms[part], sums[part], a=2 * bessel)
        order += 1

    # QuSpin keeps site 0 in the highest bit, which is set for spin up.
    signs = np.where(basis.states >> (ring.sites - 1), 1.0, -1.0)
    return np.einsum("ps,ps,s->", sums, sums, signs)
