"""The ladder's ground energy, with QuSpin.

Both spins hop by the same small matrix. Applying that to each index of a state ψ[up, down] spares
QuSpin the building of the whole Hamiltonian.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
from quspin.basis import spinless_fermion_basis_general

from hamiltonians.adapters.lanczos import lowest_energy
from hamiltonians.adapters.sparse import product_of
from hamiltonians.jobs import Instance
from hamiltonians.models import Ladder


def prepare(instance: Instance) -> Callable[[], float]:
    return partial(_ground_energy, Ladder.draw(instance.size, instance.seed))


def _ground_energy(ladder: Ladder) -> float:
    one_spin = spinless_fermion_basis_general(2 * ladder.rungs, Nf=ladder.rungs)
    hops = [[-1.0, *bond[::way]] for bond in ladder.bonds() for way in (1, -1)]
    hop = product_of([["+-", hops]], one_spin)
    pairs = np.bitwise_count(np.bitwise_and.outer(one_spin.states, one_spin.states))
    interaction = ladder.repulsion * pairs
    scratch, hopped = np.empty_like(interaction), np.empty_like(interaction)

    def add_product(vector: np.ndarray, out: np.ndarray) -> None:
        state, result = vector.reshape(pairs.shape), out.reshape(pairs.shape)
        hop(state, out=result)
        result += np.multiply(interaction, state, out=scratch)
        # The product is fast only on contiguous rows.
        np.copyto(scratch, state.T)
        hop(scratch, out=hopped, overwrite_out=True)
        result += hopped.T

    return lowest_energy(add_product, pairs.size)
