"""The chain's full configuration interaction (FCI) energy, with PySCF."""

import os
from collections.abc import Callable
from pathlib import Path

# Loaded now, so that the BLAS of NumPy and SciPy is not affected by _choose_blas_kernels.
import scipy.linalg  # noqa: F401

from hamiltonians.jobs import RESIDUAL, Instance
from hamiltonians.models import Chain

# Twice PySCF's default, which saves it restarts of Davidson's method.
_SUBSPACE = 24


def prepare(instance: Instance) -> Callable[[], float]:
    """Also writes the integrals for Sparket. Hartree-Fock is on neither side's clock."""
    _choose_blas_kernels()
    from pyscf import fci, gto, scf
    from pyscf.tools import fcidump

    chain = Chain.draw(instance.size, instance.seed)
    atoms = [("H", (position, 0, 0)) for position in chain.positions]
    molecule = gto.M(atom=atoms, basis="sto-3g", verbose=0)
    fcidump.from_scf(scf.RHF(molecule).run(), str(instance.file))
    dump = fcidump.read(str(instance.file), verbose=False)

    def solve() -> float:
        # Like Sparket, this solver does not assume a singlet.
        solver = fci.direct_spin1.FCI()
        solver.verbose, solver.conv_tol, solver.max_space = 0, RESIDUAL**2, _SUBSPACE
        energy, _ = solver.kernel(dump["H1"], dump["H2"], dump["NORB"], molecule.nelec)
        return energy + dump["ECORE"]

    return solve


def _choose_blas_kernels() -> None:
    """PySCF's own OpenBLAS takes its slowest kernels on a processor newer than itself."""
    processor = Path("/proc/cpuinfo")
    if processor.exists() and {"avx2", "fma"} <= set(processor.read_text().split()):
        os.environ["OPENBLAS_CORETYPE"] = "Haswell"
