"""The systems that a size and a seed stand for. Sparket and its peer build from the same one."""

import random
from dataclasses import dataclass
from itertools import accumulate
from typing import Self

Bond = tuple[int, int]


@dataclass(frozen=True)
class Ring:
    """Σ (XX + YY + anisotropy ZZ) + Σ field Z. Random fields leave no lattice symmetry to use."""

    anisotropy: float
    fields: tuple[float, ...]

    @classmethod
    def draw(cls, size: int, seed: int) -> Self:
        source = random.Random(seed)
        return cls(source.uniform(0.6, 1), tuple(source.uniform(-0.5, 0.5) for _ in range(size)))

    @property
    def sites(self) -> int:
        return len(self.fields)

    def bonds(self) -> list[Bond]:
        return [*((site, site + 1) for site in range(self.sites - 1)), (0, self.sites - 1)]

    def text(self) -> str:
        """As OpenFermion prints a QubitOperator."""
        couplings = {"X": 1.0, "Y": 1.0, "Z": self.anisotropy}
        terms = [
            f"{coupling!r} [{axis}{left} {axis}{right}]"
            for left, right in self.bonds()
            for axis, coupling in couplings.items()
        ]
        terms += [f"{field!r} [Z{site}]" for site, field in enumerate(self.fields)]
        return " +\n".join(terms) + "\n"

    def spectral_bounds(self) -> tuple[float, float]:
        """Anderson's bound, for an anisotropy up to 1: the ring is half the sum of its 3-site arcs.

        Bounding bond by bond would cost the peer up to a third more products.
        """
        root = (self.anisotropy**2 + 8) ** 0.5
        fields = sum(map(abs, self.fields))
        return (
            self.sites * (-self.anisotropy - root) / 2 - fields,
            self.sites * (-self.anisotropy + root) / 2 + fields,
        )


@dataclass(frozen=True)
class Ladder:
    """The Hubbard model on two open legs, with unit hopping, at half filling."""

    rungs: int
    repulsion: float

    @classmethod
    def draw(cls, size: int, seed: int) -> Self:
        return cls(size // 2, round(random.Random(seed).uniform(3, 6), 2))

    def bonds(self) -> list[Bond]:
        """Rung r joins sites 2r and 2r + 1."""
        across = [(2 * rung, 2 * rung + 1) for rung in range(self.rungs)]
        return across + [(site, site + 2) for site in range(2 * self.rungs - 2)]


@dataclass(frozen=True)
class Chain:
    """Hydrogen atoms on a line, in ångströms. Uneven gaps remove the mirror symmetry."""

    positions: tuple[float, ...]

    @classmethod
    def draw(cls, size: int, seed: int) -> Self:
        source = random.Random(seed)
        gaps = [source.uniform(0.9, 1.1) for _ in range(size - 1)]
        return cls(tuple(accumulate(gaps, initial=0.0)))
