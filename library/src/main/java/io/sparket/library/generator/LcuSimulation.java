package io.sparket.library.generator;

import static io.sparket.library.Ops.applyPauli;
import static io.sparket.library.Ops.globalPhase;
import static io.sparket.library.Ops.rAll0;
import static io.sparket.library.Ops.ry;
import static io.sparket.library.Ops.x;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Result;
import io.sparket.library.Operation;
import io.sparket.library.Procedure;
import io.sparket.library.Qubit;
import io.sparket.library.Register;
import io.sparket.library.generator.TaylorSeries.Summand;
import io.sparket.library.internal.Require;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Approximates e^(−iHt) by a linear combination of unitaries, with oblivious amplitude
 * amplification (Berry, Childs, Cleve, Kothari and Somma, arXiv:1412.4687).
 *
 * <p>For H = Σc_jP_j and α = Σ|c_j|, the time is cut into r = max(1, ⌈α|t|/ln 2⌉) segments of τ =
 * t/r. The Taylor series Ũ = Σ_(k≤K) (−iHτ)^k/k! is written as Σw_mV_m, where each V_m is a Pauli
 * string times ±1 or ±i, and +I and −I pad the weights to a total of 2. A segment errs by
 * O((α|τ|)^(K+1)/(K+1)!).
 *
 * <p>The M summands are held in memory, and need ⌈log₂ M⌉ auxiliary qubits. Like strings are
 * merged, so d terms on n qubits give M = O(min(d^K, 4^n)). A segment has O(M) gates.
 */
public final class LcuSimulation implements Serializable {
  private static final long serialVersionUID = 1;

  private final long segments;
  private final int systemQubits;
  private final List<Summand> summands;
  private final int auxQubits;

  /** A binary tree: node j is the sum of nodes 2j and 2j + 1, and the leaves are the w_m. */
  private final double[] weights;

  private LcuSimulation(long segments, int systemQubits, List<Summand> summands) {
    this.segments = segments;
    this.systemQubits = systemQubits;
    this.summands = summands;
    auxQubits = Integer.SIZE - Integer.numberOfLeadingZeros(summands.size() - 1);
    int leaves = 1 << auxQubits;
    weights = new double[2 * leaves];
    for (int m = 0; m < summands.size(); m++) {
      weights[leaves + m] = summands.get(m).weight();
    }
    for (int node = leaves - 1; node > 0; node--) {
      weights[node] = weights[2 * node] + weights[2 * node + 1];
    }
  }

  /**
   * Expands the evolution for a time, which may be negative, to a Taylor order K of 1 or more.
   *
   * @throws io.sparket.kernels.RefusalException if one power of H takes over 2^22 string products
   */
  public static LcuSimulation of(PauliSum hamiltonian, double time, int order) {
    Require.finite(time, "time");
    Require.atLeast(1, order, "Taylor order");
    double norm =
        hamiltonian.terms().stream().mapToDouble(term -> Math.abs(term.coefficient())).sum();
    double needed = Math.ceil(norm * Math.abs(time) / Math.log(2));
    if (!(needed < 0x1p63)) {
      throw new IllegalArgumentException("time " + time + " takes too many segments");
    }
    long segments = Math.max(1, (long) needed);
    return new LcuSimulation(
        segments, hamiltonian.width(), TaylorSeries.expand(hamiltonian, time / segments, order));
  }

  /** Returns r, the number of segments. */
  public long segments() {
    return segments;
  }

  /** Returns the size of the auxiliary register. */
  public int auxQubits() {
    return auxQubits;
  }

  /**
   * Returns W = PREP†·SELECT·PREP, whose block with {@code aux} zero is Ũ/2. PREP takes zero to
   * Σ√(w_m/2)|m⟩, and SELECT applies V_m where {@code aux} is m. This method is an {@code
   * ObliviousOracle} with sin θ ≈ ½.
   */
  public Operation blockEncoding(List<Qubit> aux, List<Qubit> system) {
    if (aux.size() != auxQubits) {
      throw new IllegalArgumentException(
          "the auxiliary register needs " + auxQubits + " qubits, but has " + aux.size());
    }
    requireRoom(system);
    List<Qubit> index = List.copyOf(aux);
    List<Qubit> target = List.copyOf(system);
    return Operation.within(prepare(1, index), select(1, index, target))
        .onQubits(Stream.concat(index.stream(), target.stream()).toList());
  }

  /**
   * Returns one segment, −W·F·W†·F·W, where F reflects about {@code aux} zero. Its block with
   * {@code aux} zero is (3Ũ − ŨŨ†Ũ)/2 ≈ e^(−iHτ).
   */
  public Operation segment(List<Qubit> aux, List<Qubit> system) {
    Operation block = blockEncoding(aux, system);
    Operation reflection = rAll0(Math.PI, aux);
    return Operation.of(
        block, reflection, block.adjoint(), reflection, block, globalPhase(Math.PI));
  }

  /**
   * Returns the whole evolution, which allocates the auxiliary qubits and measures them after each
   * segment. It gives true if they always read zero. Otherwise it stops and gives false: the
   * register's state is then spoilt, and must be prepared again. A higher order makes that rarer.
   */
  public Procedure<Boolean> tryEvolve(List<Qubit> register) {
    requireRoom(register);
    List<Qubit> system = List.copyOf(register);
    return machine -> {
      // Before allocating, so that a bad register leaves no auxiliary qubits behind.
      machine.apply(Operation.identity().onQubits(system));
      try (Register aux = machine.allocate(auxQubits)) {
        Operation segment = segment(aux, system);
        for (long done = 0; done < segments; done++) {
          machine.apply(segment);
          if (machine.measureEach(aux).contains(Result.ONE)) {
            machine.reset(aux);
            return false;
          }
        }
        return true;
      }
    };
  }

  private void requireRoom(List<Qubit> system) {
    if (system.size() < systemQubits) {
      throw new IllegalArgumentException(
          "the Hamiltonian needs "
              + systemQubits
              + " qubits, but the register has "
              + system.size());
    }
  }

  private Operation prepare(int node, List<Qubit> aux) {
    if (isLeaf(node) || weights[node] == 0) {
      return Operation.identity();
    }
    double angle = 2 * Math.atan2(Math.sqrt(weights[2 * node + 1]), Math.sqrt(weights[2 * node]));
    return ry(angle, chooser(node, aux)).then(branch(node, aux, child -> prepare(child, aux)));
  }

  private Operation select(int node, List<Qubit> aux, List<Qubit> system) {
    if (weights[node] == 0) {
      return Operation.identity();
    }
    if (!isLeaf(node)) {
      return branch(node, aux, child -> select(child, aux, system));
    }
    Summand summand = summands.get(node - (1 << auxQubits));
    PlacedString placed = PlacedString.of(summand.string(), system);
    return applyPauli(placed.paulis(), placed.qubits()).then(globalPhase(summand.phase()));
  }

  /** Applies the left child's operation where the node's qubit is 0, and the right's where 1. */
  private static Operation branch(int node, List<Qubit> aux, IntFunction<Operation> child) {
    Qubit chooser = chooser(node, aux);
    return Operation.sequence(
        2,
        bit -> {
          Operation chosen = child.apply(2 * node + (int) bit).controlled(chooser);
          return bit == 1 ? chosen : Operation.within(x(chooser), chosen);
        });
  }

  private static Qubit chooser(int node, List<Qubit> aux) {
    return aux.get(Integer.SIZE - 1 - Integer.numberOfLeadingZeros(node));
  }

  private boolean isLeaf(int node) {
    return node >= 1 << auxQubits;
  }
}
