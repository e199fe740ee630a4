"""Has PySCF write FCIDUMP files, and compares Sparket's energies with PySCF's own.

Run it with a Python that has PySCF. SPARKET may name another launcher than bin/sparket.
"""

import json
import os
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from pyscf import ao2mo, fci, gto, scf
from pyscf.tools import fcidump

TOLERANCE = 1e-8
LAUNCHER = shlex.split(os.environ.get("SPARKET", "")) or [
    str(Path(__file__).resolve().parents[1] / "bin" / "sparket")
]
WATER = "O 0 0 0; H 0.757 0.587 0; H -0.757 0.587 0"


def solved(method: type, atoms: str, spin: int = 0, symmetry: bool = False) -> scf.hf.SCF:
    """Returns a converged mean field in the STO-3G basis."""
    molecule = gto.M(atom=atoms, basis="sto-3g", spin=spin, symmetry=symmetry, verbose=0)
    return method(molecule).run(conv_tol=1e-12)


def write_restricted(field: scf.hf.SCF, path: Path) -> None:
    fcidump.from_scf(field, str(path))


def write_by_symmetry(field: scf.hf.SCF, path: Path) -> None:
    """Sorts the orbitals as Molpro and Psi4 do, so that the occupied ones are not the first."""
    order = field.get_orbsym().argsort(kind="stable")
    fcidump.from_mo(field.mol, str(path), field.mo_coeff[:, order].copy())


def write_unrestricted(field: scf.hf.SCF, path: Path) -> None:
    """PySCF has no call for this, so its writers make the blocks of Molpro's layout."""
    molecule = field.mol
    up, down = field.mo_coeff
    size = up.shape[1]
    with path.open("w") as out:
        out.write(f"&FCI NORB={size},NELEC={molecule.nelectron},MS2={molecule.spin},IUHF=1 &END\n")
        for left, right in ((up, up), (down, down), (up, down)):
            fcidump.write_eri(out, ao2mo.general(molecule, (left, left, right, right)), size)
            out.write("0.0 0 0 0 0\n")
        for orbitals in (up, down):
            fcidump.write_hcore(out, orbitals.T @ field.get_hcore() @ orbitals, size)
            out.write("0.0 0 0 0 0\n")
        out.write(f"{float(molecule.energy_nuc())!r} 0 0 0 0\n")


def energy(*arguments: str) -> float:
    command = [*LAUNCHER, *arguments, "--format", "json"]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)["energy"]


def main() -> int:
    cases = (
        ("LiH, RHF", solved(scf.RHF, "Li 0 0 0; H 0 0 1.6"), write_restricted),
        ("H2O, RHF, by symmetry", solved(scf.RHF, WATER, symmetry=True), write_by_symmetry),
        ("OH, ROHF", solved(scf.ROHF, "O 0 0 0; H 0 0 0.97", spin=1), write_restricted),
        ("NH, UHF", solved(scf.UHF, "N 0 0 0; H 0 0 1.04", spin=2), write_unrestricted),
    )
    worst = 0.0
    print(f"{'':24}{'PySCF FCI':>16}{'FCI error':>12}{'HF error':>12}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "FCIDUMP")
        for name, field, write in cases:
            write(field, path)
            exact = fci.FCI(field).run(conv_tol=1e-12).e_tot
            ground = abs(energy("ground", str(path)) - exact)
            start = energy("evolve", str(path), "--time", "0", "--steps", "1", "--energy")
            mean_field = abs(start - field.e_tot)
            print(f"{name:24}{exact:16.10f}{ground:12.1e}{mean_field:12.1e}", flush=True)
            worst = max(worst, ground, mean_field)
    return 0 if worst <= TOLERANCE else 1


if __name__ == "__main__":
    sys.exit(main())
