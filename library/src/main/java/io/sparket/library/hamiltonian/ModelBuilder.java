package io.sparket.library.hamiltonian;

import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Simulator;
import io.sparket.library.internal.pauli.FermionSum;
import io.sparket.library.internal.pauli.Monomial;
import io.sparket.library.internal.text.NumberText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Builds the terms of a named model: the bonds, layer by layer, and then the sites. */
final class ModelBuilder {
  private final ModelFamily family;
  private final Map<ModelParameter, String> given;
  private final Lattice lattice;
  private final List<PauliTerm> terms = new ArrayList<>();

  /** Takes values that their parameters have accepted. */
  ModelBuilder(ModelFamily family, Map<ModelParameter, String> given) {
    this.family = family;
    this.given = given;
    String sites = given.get(ModelParameter.SITES);
    if (sites == null) {
      throw family.refusal(
          "sites is missing; write " + family + ":sites=8, or sites=4x3 for a grid");
    }
    String[] sides = (sites + "x1").split("x", -1);
    boolean periodic = "periodic".equals(given.get(ModelParameter.BOUNDARY));
    this.lattice = new Lattice(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]), periodic);
  }

  Hamiltonian build() {
    int qubits = lattice.sites() * (family == ModelFamily.HUBBARD ? 2 : 1);
    if (qubits > Simulator.MAX_QUBITS) {
      throw family.refusal(
          "%d sites need %d qubits, and a state has at most %d; use fewer sites"
              .formatted(lattice.sites(), qubits, Simulator.MAX_QUBITS));
    }
    return switch (family) {
      case ISING -> ising();
      case HEISENBERG -> heisenberg();
      case HUBBARD -> hubbard();
    };
  }

  private Hamiltonian ising() {
    double coupling = real(ModelParameter.J, 1);
    lattice.bonds().forEach(bond -> addBond(-coupling, Pauli.Z, bond));
    double[] fields = disordered(real(ModelParameter.H, 1));
    for (int site = 0; site < fields.length; site++) {
      add(-real(ModelParameter.HZ, 0), PauliString.of(Pauli.Z, site));
    }
    for (int site = 0; site < fields.length; site++) {
      add(-fields[site], PauliString.of(Pauli.X, site));
    }
    return Hamiltonian.ofQubits(new PauliSum(terms), lattice.sites());
  }

  private Hamiltonian heisenberg() {
    double coupling = real(ModelParameter.J, 1);
    for (Lattice.Bond bond : lattice.bonds()) {
      addBond(coupling, Pauli.X, bond);
      addBond(coupling, Pauli.Y, bond);
      addBond(coupling * real(ModelParameter.DELTA, 1), Pauli.Z, bond);
    }
    double[] fields = disordered(real(ModelParameter.H, 0));
    for (int site = 0; site < fields.length; site++) {
      add(fields[site], PauliString.of(Pauli.Z, site));
    }
    return Hamiltonian.ofQubits(new PauliSum(terms), lattice.sites());
  }

  private Hamiltonian hubbard() {
    FermionSum sum = new FermionSum();
    double hopping = real(ModelParameter.T, 1);
    for (Lattice.Bond bond : lattice.bonds()) {
      for (int spin = 0; spin < 2; spin++) {
        int p = 2 * bond.first() + spin;
        int q = 2 * bond.second() + spin;
        sum.add(-hopping, Monomial.creation(p), q);
        sum.add(-hopping, Monomial.creation(q), p);
      }
    }
    double[] energies = disordered(-real(ModelParameter.MU, 0));
    for (int site = 0; site < energies.length; site++) {
      int up = 2 * site;
      int down = up + 1;
      sum.add(real(ModelParameter.U, 4), Monomial.creation(up), up, Monomial.creation(down), down);
      sum.add(energies[site], Monomial.creation(up), up);
      sum.add(energies[site], Monomial.creation(down), down);
    }
    boolean any = "any".equals(given.get(ModelParameter.ELECTRONS));
    Electrons electrons = electrons(any);
    long neel = filling(electrons.up(), 0) | filling(electrons.down(), 1);
    return Hamiltonian.ofFermions(
        sum.toQubits(), 2 * lattice.sites(), neel, any ? null : electrons);
  }

  private Electrons electrons(boolean any) {
    if (any && given.containsKey(ModelParameter.SPIN)) {
      throw family.refusal("spin needs a number of electrons; drop spin or electrons=any");
    }
    long total = whole(ModelParameter.ELECTRONS, lattice.sites());
    long spin = whole(ModelParameter.SPIN, total % 2);
    if (!Electrons.fit(total, spin, lattice.sites())) {
      throw family.refusal(
          "electrons=%d with spin=%d does not fit on %d sites; spin is those up less those down"
              .formatted(total, spin, lattice.sites()));
    }
    return Electrons.of(total, spin);
  }

  /** Each spin fills the sites of its own colour first. */
  private long filling(int count, int spin) {
    return IntStream.range(0, lattice.sites())
        .boxed()
        .sorted(Comparator.comparingInt(site -> lattice.colour(site) ^ spin))
        .limit(count)
        .mapToLong(site -> 1L << (2 * site + spin))
        .sum();
  }

  /** A seed gives the same pattern at every strength, and on the first sites of every lattice. */
  private double[] disordered(double mean) {
    SplittableRandom random = new SplittableRandom(whole(ModelParameter.SEED, 0));
    double[] values = new double[lattice.sites()];
    for (int site = 0; site < values.length; site++) {
      values[site] = mean + real(ModelParameter.DISORDER, 0) * (2 * random.nextDouble() - 1);
    }
    return values;
  }

  private void addBond(double coefficient, Pauli pauli, Lattice.Bond bond) {
    add(coefficient, PauliString.of(pauli, bond.first()).with(pauli, bond.second()));
  }

  private void add(double coefficient, PauliString string) {
    if (coefficient != 0) {
      terms.add(new PauliTerm(coefficient, string));
    }
  }

  private double real(ModelParameter parameter, double otherwise) {
    return NumberText.real(given.getOrDefault(parameter, "")).orElse(otherwise);
  }

  private long whole(ModelParameter parameter, long otherwise) {
    return NumberText.whole(given.getOrDefault(parameter, "")).orElse(otherwise);
  }
}
