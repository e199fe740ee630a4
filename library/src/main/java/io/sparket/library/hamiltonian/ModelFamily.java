package io.sparket.library.hamiltonian;

import static io.sparket.library.hamiltonian.ModelParameter.BOUNDARY;
import static io.sparket.library.hamiltonian.ModelParameter.DELTA;
import static io.sparket.library.hamiltonian.ModelParameter.DISORDER;
import static io.sparket.library.hamiltonian.ModelParameter.ELECTRONS;
import static io.sparket.library.hamiltonian.ModelParameter.H;
import static io.sparket.library.hamiltonian.ModelParameter.HZ;
import static io.sparket.library.hamiltonian.ModelParameter.J;
import static io.sparket.library.hamiltonian.ModelParameter.MU;
import static io.sparket.library.hamiltonian.ModelParameter.SEED;
import static io.sparket.library.hamiltonian.ModelParameter.SITES;
import static io.sparket.library.hamiltonian.ModelParameter.SPIN;
import static io.sparket.library.hamiltonian.ModelParameter.T;
import static io.sparket.library.hamiltonian.ModelParameter.U;

import io.sparket.kernels.RefusalException;
import java.util.List;
import java.util.Locale;

/** The named models, and the parameters that each takes. */
enum ModelFamily {
  ISING,
  HEISENBERG,
  HUBBARD;

  List<ModelParameter> parameters() {
    return switch (this) {
      case ISING -> List.of(SITES, BOUNDARY, J, H, HZ, DISORDER, SEED);
      case HEISENBERG -> List.of(SITES, BOUNDARY, J, DELTA, H, DISORDER, SEED);
      case HUBBARD -> List.of(SITES, BOUNDARY, T, U, MU, ELECTRONS, SPIN, DISORDER, SEED);
    };
  }

  RefusalException refusal(String cause) {
    return new RefusalException("the " + this + " model: " + cause);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
