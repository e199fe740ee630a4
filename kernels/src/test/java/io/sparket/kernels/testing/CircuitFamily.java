package io.sparket.kernels.testing;

import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The shapes of random circuit, each aimed at another part of the planner. */
public enum CircuitFamily {
  /** Every kind of gate. */
  MIXED(source -> List.of(source.any())),
  /** Dense matrices on one to four targets. */
  DENSE(CircuitFamily::dense),
  /** Diagonals on up to eight targets, between one-qubit gates. */
  DIAGONAL(CircuitFamily::diagonals),
  /** Pauli rotations of any length, in runs that share an X mask. */
  ROTATIONS(CircuitFamily::rotations),
  /** Mostly X, CNOT, SWAP and Toffoli. */
  PERMUTATIONS(CircuitFamily::permutations),
  /** A layer of one-qubit gates, then a layer of CZ. */
  LAYERS(CircuitFamily::layer),
  /** Many gates in a row on one pair of qubits. */
  BLOCKS(CircuitFamily::block),
  /** Gates that keep basis states, with one now and then that does not. */
  MOSTLY_CLASSICAL(CircuitFamily::mostlyClassical);

  private final Function<RandomGates, List<Gate>> motif;

  CircuitFamily(Function<RandomGates, List<Gate>> motif) {
    this.motif = motif;
  }

  /** Returns at least {@code length} gates; two circuits in three first spread the state. */
  public List<Gate> circuit(RandomGates source, int length) {
    List<Gate> gates = new ArrayList<>();
    if (this != MOSTLY_CLASSICAL && source.below(3) != 0) {
      gates.addAll(productState(source));
    }
    int end = gates.size() + length;
    while (gates.size() < end) {
      gates.addAll(motif.apply(source));
    }
    return gates;
  }

  /** Returns a short circuit that entangles all qubits and leaves no amplitude zero. */
  public static List<Gate> entangler(RandomGates source) {
    List<Gate> gates = new ArrayList<>(productState(source));
    List<Integer> order = source.distinct(source.qubits());
    for (int i = 1; i < order.size(); i++) {
      gates.add(source.dense(order.subList(i - 1, i + 1)));
    }
    return gates;
  }

  private static List<Gate> productState(RandomGates source) {
    return source.distinct(source.qubits()).stream().map(q -> source.dense(List.of(q))).toList();
  }

  private static List<Gate> dense(RandomGates source) {
    List<Integer> targets = source.distinct(1 + source.below(4));
    Gate gate = source.below(5) == 0 ? source.monomial(targets) : source.dense(targets);
    return List.of(source.sometimesControlled(gate));
  }

  private static List<Gate> diagonals(RandomGates source) {
    List<Gate> gates = new ArrayList<>();
    for (int i = source.below(5); i >= 0; i--) {
      gates.add(source.sometimesControlled(source.diagonal(source.distinct(source.below(9)))));
    }
    gates.add(source.named(source.qubit()));
    return gates;
  }

  private static List<Gate> rotations(RandomGates source) {
    PauliString axis = source.string();
    Gate first = source.sometimesControlled(Gates.rotation(axis, source.angle()));
    List<Gate> gates = new ArrayList<>(List.of(first));
    for (int i = source.below(2) * source.below(8); i > 0; i--) {
      long zMask = source.sharingXMask(axis).zMask() & ~first.controls();
      long controls = source.below(4) == 0 ? 0 : first.controls();
      gates.add(new Gate.Rotation(new PauliString(axis.xMask(), zMask), source.angle(), controls));
    }
    return gates;
  }

  private static List<Gate> permutations(RandomGates source) {
    Gate flip = Gates.x(source.qubit());
    return List.of(
        switch (source.below(10)) {
          case 0 -> flip;
          case 1, 2, 3 -> source.controlled(flip, 1);
          case 4 -> source.controlled(flip, 2 + source.below(2));
          case 5, 6 -> source.controlled(source.swap(), source.below(2));
          case 7 -> source.any();
          default -> source.named(source.qubit());
        });
  }

  private static List<Gate> layer(RandomGates source) {
    List<Integer> order = source.distinct(source.qubits());
    List<Gate> gates = new ArrayList<>(order.stream().map(source::named).toList());
    for (int i = 1; i < order.size(); i += 2) {
      gates.add(Gates.cz(order.get(i - 1), order.get(i)));
    }
    return gates;
  }

  private static List<Gate> block(RandomGates source) {
    List<Integer> pair = source.distinct(2);
    if (pair.size() < 2) {
      return List.of(source.named(0));
    }
    return Stream.generate(() -> onPair(source, pair)).limit(2 + source.below(9)).toList();
  }

  private static Gate onPair(RandomGates source, List<Integer> pair) {
    int side = source.below(2);
    int first = pair.get(side);
    int second = pair.get(1 - side);
    long both = 1L << first | 1L << second;
    return switch (source.below(10)) {
      case 0, 1 -> Gates.cx(first, second);
      case 2 -> Gates.cz(first, second);
      case 3 -> source.dense(List.of(first, second));
      case 4 -> Gates.rotation(new PauliString(both, source.below(2) * both), source.angle());
      case 5 -> Gates.rotation(new PauliString(0, both), source.angle());
      case 6 -> source.below(2) == 0 ? Gates.swap(first, second) : Gates.h(first);
      default -> source.named(first);
    };
  }

  private static List<Gate> mostlyClassical(RandomGates source) {
    Gate gate =
        switch (source.below(10)) {
          case 0, 1, 2 -> Gates.x(source.qubit());
          case 3 -> source.swap();
          case 4 -> source.diagonal(source.distinct(source.below(4)));
          case 5 -> source.monomial(source.distinct(1 + source.below(3)));
          case 6 -> Gates.rotation(source.string(), Math.PI * source.below(3));
          case 7 -> Gates.rotation(source.string(2), source.angle());
          default -> source.named(source.qubit());
        };
    return List.of(source.sometimesControlled(gate));
  }
}
