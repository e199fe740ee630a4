package io.sparket.library;

import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.internal.Masks;
import io.sparket.library.internal.Require;
import io.sparket.library.internal.operation.Action;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Runs operations and measurements on a {@link Simulator}, in this process or on a cluster.
 *
 * <pre>{@code
 * try (Machine machine = Machine.local()) {
 *   Register q = machine.allocate(2);
 *   machine.apply(h(q.get(0)).then(cnot(q.get(0), q.get(1))));
 *   System.out.println(machine.measureEach(q));
 * }
 * }</pre>
 *
 * <p>Repeated, released or foreign qubits, and lists of Paulis and qubits that differ in length,
 * throw {@link IllegalArgumentException} and change nothing. A machine belongs to one thread at a
 * time.
 */
public final class Machine implements AutoCloseable {
  /** Bounds the memory that counting takes. */
  private static final int SHOTS_AT_ONCE = 1 << 22;

  private final Simulator simulator;
  private @Nullable Consumer<String> messages;
  private boolean closed;

  /** The qubits that have a handle; a load, or a call of the simulator, may allocate others. */
  private long owned;

  private boolean warned;

  private Machine(Simulator simulator) {
    this.simulator = simulator;
  }

  /** Returns a machine on a simulator, which it will close. */
  public static Machine on(Simulator simulator) {
    return new Machine(Objects.requireNonNull(simulator));
  }

  /** Returns a machine in this process, with the default options. */
  public static Machine local() {
    return on(LocalSimulator.create());
  }

  /** Returns a machine in this process. */
  public static Machine local(SimulatorOptions options) {
    return on(LocalSimulator.create(options));
  }

  /**
   * Returns the simulator, for amplitudes and statistics. Release qubits only by their register.
   */
  public Simulator simulator() {
    return simulator;
  }

  /**
   * Returns new qubits in |0⟩. They are never those of a state that was loaded earlier: {@link
   * #load} and {@link #adopt} give those. If the simulator holds qubits that are in no register,
   * this logs a warning, once, through {@link System#getLogger}.
   */
  public Register allocate(int count) {
    long strays = simulator.allocated() & ~owned;
    if (strays != 0 && count > 0 && !warned) {
      warned = true;
      System.getLogger(Machine.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "Machine.allocate gives new qubits, beside the "
                  + Wording.count(Long.bitCount(strays), "qubit")
                  + " that the simulator already holds outside any register. To work on a loaded state,"
                  + " use the register that Machine.load or Machine.adopt returns.");
    }
    return fresh(count);
  }

  /**
   * Starts from a state that a loader puts into the simulator, and returns the qubits that it has
   * allocated, lowest first. If the loader fails, the machine is left with no qubits.
   *
   * <pre>{@code
   * Register qubits = machine.load(simulator -> StateArrays.write(simulator, amplitudes));
   * }</pre>
   *
   * @throws IllegalStateException if there are qubits already, since loading replaces their state
   */
  public Register load(Consumer<Simulator> loader) {
    if (simulator.allocated() != 0) {
      throw new IllegalStateException(
          "loading replaces the whole state, but the machine already has "
              + Wording.count(Long.bitCount(simulator.allocated()), "qubit")
              + "; load first, and allocate other qubits afterwards");
    }
    try {
      loader.accept(simulator);
    } catch (RuntimeException failure) {
      try (Register remains = adopt()) {
        reset(remains);
      } catch (RuntimeException further) {
        failure.addSuppressed(further);
      }
      throw failure;
    }
    return adopt();
  }

  /**
   * Returns the simulator's qubits that are in no register yet, lowest first, in the state that
   * they are in: those that were loaded, or allocated on the simulator itself.
   */
  public Register adopt() {
    return register(Masks.qubits(simulator.allocated() & ~owned).toArray());
  }

  Register fresh(int count) {
    return register(simulator.allocate(count));
  }

  private Register register(int[] indices) {
    Qubit[] qubits = new Qubit[indices.length];
    for (int i = 0; i < qubits.length; i++) {
      qubits[i] = new Qubit(this, indices[i]);
      owned |= 1L << indices[i];
    }
    return new Register(this, List.of(qubits));
  }

  void release(List<Qubit> qubits) {
    if (!closed) {
      simulator.release(indices(qubits));
      qubits.forEach(Qubit::markReleased);
      owned &= simulator.allocated();
    }
  }

  /**
   * Applies an operation.
   *
   * @throws IllegalStateException if an assertion fails or scratch is not left in |0⟩; the gates up
   *     to that point have then been applied
   */
  public void apply(Operation operation) {
    Walk.survey(operation, new Survey(this));
    Walk.whole(operation, new Execution(this));
  }

  /** Runs a procedure and returns its result. */
  public <T> T run(Procedure<T> procedure) {
    return procedure.run(this);
  }

  /** Measures Z on one qubit, and leaves it in the state found. */
  public Result measure(Qubit qubit) {
    return simulator.measure(qubit.indexOn(this));
  }

  /**
   * Measures a tensor product P as one joint outcome r, and projects the state with (I ± P)/2.
   * {@link Result#ZERO} is the eigenvalue +1.
   */
  public Result measure(List<Pauli> paulis, List<Qubit> qubits) {
    return simulator.measure(string(paulis, qubits));
  }

  /** Measures an integer, and leaves its qubits in the state found. */
  public long measure(LittleEndian integer) {
    List<Result> bits = measureEach(integer.qubits());
    long value = 0;
    for (int j = 0; j < bits.size(); j++) {
      value |= bits.get(j) == Result.ONE ? 1L << j : 0;
    }
    return value;
  }

  /** Measures an integer, and leaves its qubits in the state found. */
  public long measure(BigEndian integer) {
    return measure(integer.toLittleEndian());
  }

  /** Measures Z on each qubit, and returns the results in list order. */
  public List<Result> measureEach(List<Qubit> qubits) {
    List<Result> results = new ArrayList<>();
    for (int index : indices(qubits)) {
      results.add(simulator.measure(index));
    }
    return List.copyOf(results);
  }

  /** Measures a qubit and puts it in |0⟩. */
  public void reset(Qubit qubit) {
    simulator.reset(qubit.indexOn(this));
  }

  /** Measures qubits and puts them in |0⟩. */
  public void reset(List<Qubit> qubits) {
    for (int index : indices(qubits)) {
      simulator.reset(index);
    }
  }

  /** Returns the probability of a joint outcome, without collapsing the state or drawing. */
  public double probability(List<Pauli> paulis, List<Qubit> qubits, Result outcome) {
    return simulator.probability(string(paulis, qubits), Objects.requireNonNull(outcome));
  }

  /** Returns the probability of each value of an integer on up to 26 qubits. */
  public double[] probabilities(LittleEndian integer) {
    return simulator.probabilities(indices(integer.qubits()));
  }

  /** Returns the probability of each value of an integer on up to 26 qubits. */
  public double[] probabilities(BigEndian integer) {
    return probabilities(integer.toLittleEndian());
  }

  /** Samples an integer without collapsing the state, and returns how often each value came. */
  public SortedMap<Long, Long> counts(LittleEndian integer, int shots) {
    Require.notNegative(shots, "number of shots");
    int[] indices = indices(integer.qubits());
    SortedMap<Long, Long> counts = new TreeMap<>();
    for (int left = shots; left > 0; left -= SHOTS_AT_ONCE) {
      for (long sample : simulator.sample(Math.min(left, SHOTS_AT_ONCE))) {
        long value = 0;
        for (int j = 0; j < indices.length; j++) {
          value |= (sample >> indices[j] & 1) << j;
        }
        counts.merge(value, 1L, Long::sum);
      }
    }
    return Collections.unmodifiableSortedMap(counts);
  }

  /** Samples an integer without collapsing the state, and returns how often each value came. */
  public SortedMap<Long, Long> counts(BigEndian integer, int shots) {
    return counts(integer.toLittleEndian(), shots);
  }

  /** Returns the expectation value of an observable whose qubit j is {@code qubits.get(j)}. */
  public double expectation(PauliSum observable, List<Qubit> qubits) {
    int[] indices = indices(qubits);
    int needed = observable.width();
    if (needed > indices.length) {
      throw new IllegalArgumentException(
          "the observable needs " + needed + " qubits, but the list has " + indices.length);
    }
    List<PauliTerm> terms = new ArrayList<>();
    for (PauliTerm term : observable.terms()) {
      PauliString moved = PauliString.IDENTITY;
      for (long rest = term.string().support(); rest != 0; rest &= rest - 1) {
        int j = Long.numberOfTrailingZeros(rest);
        moved = moved.with(term.string().at(j), indices[j]);
      }
      terms.add(new PauliTerm(term.coefficient(), moved));
    }
    return simulator.expectation(new PauliSum(terms));
  }

  /** Returns the seeded source behind measurements, for classical draws. */
  public RandomGenerator random() {
    return simulator.random();
  }

  /**
   * Draws the index i with probability {@code weights[i]} divided by the sum of all weights.
   *
   * @throws IllegalArgumentException if a weight is negative or not finite, or none is positive
   */
  public int randomIndex(double... weights) {
    return WeightedChoice.draw(weights, random());
  }

  /**
   * Writes one line on the driver: to standard output, unless {@link #sendMessagesTo} was called.
   */
  public void message(String text) {
    if (messages == null) {
      System.out.println(text);
    } else {
      messages.accept(text);
    }
  }

  /** Replaces the receiver of {@link #message}. */
  public void sendMessagesTo(Consumer<String> sink) {
    messages = Objects.requireNonNull(sink);
  }

  /** Closes the simulator. The qubits may be in any state. */
  @Override
  public void close() {
    closed = true;
    simulator.close();
  }

  private PauliString string(List<Pauli> paulis, List<Qubit> qubits) {
    Checks.paired(paulis, qubits);
    return Action.string(List.copyOf(paulis), indices(qubits));
  }

  /** Returns the numbers by which {@link #simulator()} knows these qubits. */
  public int[] indices(List<Qubit> qubits) {
    List<Qubit> usable = Checks.usable(qubits);
    int[] indices = new int[usable.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = usable.get(i).indexOn(this);
    }
    return indices;
  }
}
