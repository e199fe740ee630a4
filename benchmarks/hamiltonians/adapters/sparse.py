"""QuSpin's sparse matrices, and its threaded product with them."""

from collections.abc import Callable
from functools import partial

import numpy as np
from quspin.basis import spin_basis_general
from quspin.operators import hamiltonian
from quspin.tools.misc import get_matvec_function

from hamiltonians.models import Ring

Product = Callable[..., np.ndarray]
"""product(x, out=y, a=1.0) adds a H x to y, or replaces y by it if overwrite_out=True."""


def product_of(operators: list[list], basis: object) -> Product:
    # The checks are slow, and are no part of the solution.
    operator = hamiltonian(
        operators,
        [],
        basis=basis,
        dtype=np.float64,
        check_symm=False,
        check_herm=False,
        check_pcon=False,
    )
    matrix = operator.static.tocsr()
    return partial(get_matvec_function(matrix), matrix, overwrite_out=False)


def half_filled(ring: Ring) -> tuple[spin_basis_general, Product]:
    """Site j is qubit j, and spin up is |0⟩. QuSpin's operators are spins: half a Pauli matrix."""
    basis = spin_basis_general(ring.sites, Nup=ring.sites // 2, pauli=0)
    flips = [[2.0, *bond] for bond in ring.bonds()]
    operators = [
        ["+-", flips],
        ["-+", flips],
        ["zz", [[4 * ring.anisotropy, *bond] for bond in ring.bonds()]],
        ["z", [[2 * field, site] for site, field in enumerate(ring.fields)]],
    ]
    return basis, product_of(operators, basis)
