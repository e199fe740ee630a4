package io.sparket.driver.internal.placement;

import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.kernels.testing.RandomGates;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Seeded work of each kind that the benchmarks measure, on 25 qubits. */
enum Workload {
  RANDOM_CIRCUIT(Workload::randomCircuit),
  FOURIER(Workload::fourier),
  QUANTUM_VOLUME(Workload::quantumVolume),
  ISING_STEPS(simulator -> trotter(simulator, ising(), 10)),
  HEISENBERG_STEPS(simulator -> trotter(simulator, heisenberg(), 10)),
  MOLECULE_STEP(simulator -> trotter(simulator, molecule(), 1)),
  HEISENBERG_ENERGY(simulator -> energy(simulator, heisenberg())),
  MOLECULE_ENERGY(simulator -> energy(simulator, molecule())),
  HEISENBERG_PRODUCTS(simulator -> products(simulator, heisenberg())),
  MOLECULE_PRODUCTS(simulator -> products(simulator, molecule()));

  private static final int SIDE = 5;
  private static final int QUBITS = SIDE * SIDE;

  private final Consumer<Simulator> work;

  Workload(Consumer<Simulator> work) {
    this.work = work;
  }

  void runOn(Simulator simulator) {
    simulator.allocate(QUBITS);
    work.accept(simulator);
  }

  /** Layers of one-qubit gates, and of CZ on each quarter of a grid's edges in turn. */
  private static void randomCircuit(Simulator simulator) {
    RandomGates source = new RandomGates(1, QUBITS);
    for (int layer = 0; layer < 20; layer++) {
      for (int q = 0; q < QUBITS; q++) {
        simulator.apply(source.dense(List.of(q)));
      }
      boolean across = layer % 4 < 2;
      for (int q = 0; q < QUBITS; q++) {
        int place = across ? q % SIDE : q / SIDE;
        if (place % 2 == layer % 2 && place + 1 < SIDE) {
          simulator.apply(Gates.cz(q, q + (across ? 1 : SIDE)));
        }
      }
    }
  }

  private static void fourier(Simulator simulator) {
    spread(simulator);
    for (int q = QUBITS - 1; q >= 0; q--) {
      simulator.apply(Gates.h(q));
      for (int control = q - 1; control >= 0; control--) {
        simulator.apply(Gates.phase(Math.scalb(Math.PI, control - q), q).controlled(1L << control));
      }
    }
  }

  private static void quantumVolume(Simulator simulator) {
    RandomGates source = new RandomGates(2, QUBITS);
    for (int layer = 0; layer < QUBITS; layer++) {
      List<Integer> order = source.distinct(QUBITS);
      for (int i = 0; i + 1 < QUBITS; i += 2) {
        simulator.apply(source.dense(order.subList(i, i + 2)));
      }
    }
  }

  private static void trotter(Simulator simulator, PauliSum sum, int steps) {
    spread(simulator);
    for (int step = 0; step < steps; step++) {
      sum.terms()
          .forEach(
              term -> simulator.apply(Gates.rotation(term.string(), 0.1 * term.coefficient())));
    }
  }

  private static void energy(Simulator simulator, PauliSum sum) {
    spread(simulator);
    simulator.expectation(sum);
  }

  /** Multiplies to and fro, as Lanczos does. */
  private static void products(Simulator simulator, PauliSum sum) {
    spread(simulator);
    long[] flips = sum.terms().stream().mapToLong(term -> term.string().xMask()).toArray();
    ExtendedSimulator.of(simulator)
        .withVectors(
            flips,
            2,
            vectors -> {
              List<Vectors.Product> products =
                  List.of(vectors.product(sum, 0, 1), vectors.product(sum, 1, 0));
              for (int i = 0; i < 4; i++) {
                products.get(i % 2).add();
                vectors.dot(0, 1);
              }
            });
  }

  /** Leaves no qubit in a basis state, where it would cost nothing. */
  private static void spread(Simulator simulator) {
    for (int q = 0; q < QUBITS; q++) {
      simulator.apply(Gates.ry(0.3 + 0.1 * q, q));
    }
  }

  /** A grid in a transverse field. */
  private static PauliSum ising() {
    List<PauliTerm> terms = new ArrayList<>();
    for (int q = 0; q < QUBITS; q++) {
      terms.add(term(0, 1L << q | 1L << (q + SIDE) % QUBITS));
      terms.add(term(0, 1L << q | 1L << (q - q % SIDE + (q + 1) % SIDE)));
    }
    for (int q = 0; q < QUBITS; q++) {
      terms.add(term(1L << q, 0));
    }
    return new PauliSum(terms);
  }

  /** A ring, with its even bonds first. */
  private static PauliSum heisenberg() {
    List<PauliTerm> terms = new ArrayList<>();
    for (int i = 0; i < QUBITS; i++) {
      int q = 2 * i % QUBITS;
      long bond = 1L << q | 1L << (q + 1) % QUBITS;
      terms.addAll(List.of(term(bond, 0), term(bond, bond), term(0, bond)));
    }
    return new PauliSum(terms);
  }

  /** Double excitations under Jordan-Wigner, four strings each, in the order of their orbitals. */
  private static PauliSum molecule() {
    RandomGates source = new RandomGates(3, QUBITS);
    SortedSet<Long> excitations = new TreeSet<>();
    while (excitations.size() < 400) {
      excitations.add(source.distinct(4).stream().mapToLong(q -> 1L << q).sum());
    }
    List<PauliTerm> terms = new ArrayList<>();
    for (long flips : excitations) {
      long[] orbitals =
          LongStream.range(0, QUBITS).map(q -> flips & 1L << q).filter(bit -> bit != 0).toArray();
      long between = (orbitals[1] - orbitals[0] | orbitals[3] - orbitals[2]) & ~flips;
      for (int i = 0; i < 4; i++) {
        terms.add(term(flips, between | orbitals[i] | orbitals[(i + 1) % 4]));
      }
    }
    return new PauliSum(terms);
  }

  private static PauliTerm term(long xMask, long zMask) {
    return new PauliTerm(0.7, new PauliString(xMask, zMask));
  }
}
