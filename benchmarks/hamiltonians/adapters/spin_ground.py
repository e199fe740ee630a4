"""The ring's ground energy at half filling, with QuSpin."""

from collections.abc import Callable

from hamiltonians.adapters.lanczos import lowest_energy
from hamiltonians.adapters.sparse import half_filled
from hamiltonians.jobs import Instance
from hamiltonians.models import Ring


def prepare(instance: Instance) -> Callable[[], float]:
    ring = Ring.draw(instance.size, instance.seed)

    def solve() -> float:
        basis, product = half_filled(ring)
        return lowest_energy(product, basis.Ns)

    return solve
