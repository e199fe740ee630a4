package io.sparket.library.circuit;

import io.sparket.kernels.Gate;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import io.sparket.library.input.Limit;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.input.Source;
import io.sparket.library.internal.Masks;
import io.sparket.library.internal.Require;
import io.sparket.library.internal.circuit.NativeGate;
import io.sparket.library.internal.circuit.Program;
import io.sparket.library.internal.circuit.ProgramBytes;
import io.sparket.library.internal.circuit.ProgramHash;
import io.sparket.library.internal.circuit.ProgramOperation;
import io.sparket.library.internal.circuit.QubitMap;
import io.sparket.library.internal.circuit.Runner;
import io.sparket.library.internal.qasm.QasmReader;
import io.sparket.library.internal.qsim.QsimReader;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * An immutable circuit, read from OpenQASM 2, OpenQASM 3 or qsim text, or made of gates. A file or
 * request that cannot be served gives a {@link RefusalException}.
 *
 * <p>A circuit is serializable, between processes that run the same release. The copy needs none of
 * the files that were read, and its messages still quote them.
 */
public final class Circuit implements Serializable {
  private static final long serialVersionUID = 1;

  private final Program program;
  private final long initial;

  private Circuit(Program program, long initial) {
    this.program = program;
    this.initial = initial;
  }

  /** Reads a file that has no inputs, recognising its format by content. */
  public static Circuit read(Path file) {
    return read(file, Map.of(), ReadLimits.defaults());
  }

  /**
   * Reads a file, recognising its format by content.
   *
   * @param inputs a value for each input of an OpenQASM 3 file, written as in that language: {@code
   *     0.25}, {@code pi/4}, {@code true}, {@code 0101} or <code>{1, 2}</code>
   * @param limits the bounds on what the file may ask for
   */
  public static Circuit read(Path file, Map<String, String> inputs, ReadLimits limits) {
    return read(Source.of(file), inputs, limits);
  }

  /** Reads a file from anywhere, as {@link #read(Path, Map, ReadLimits)} does. */
  public static Circuit read(Source file, Map<String, String> inputs, ReadLimits limits) {
    return of(SourceText.read(file, limits), inputs);
  }

  /** Reads a circuit from text, which can include no local file; messages call it {@code name}. */
  public static Circuit parse(String name, String text) {
    return parse(name, text, Map.of(), ReadLimits.defaults());
  }

  /**
   * Reads a circuit from text, with inputs and limits as for {@link #read(Path, Map, ReadLimits)}.
   */
  public static Circuit parse(
      String name, String text, Map<String, String> inputs, ReadLimits limits) {
    return of(SourceText.of(name, text, limits), inputs);
  }

  /** Returns the circuit of these gates, on qubit 0 up to the highest that they act on. */
  public static Circuit of(List<? extends Gate> gates) {
    long support = gates.stream().mapToLong(Gate::support).reduce(1, (a, b) -> a | b);
    return of(Long.SIZE - Long.numberOfLeadingZeros(support), gates);
  }

  /**
   * Returns the circuit of these gates on this many qubits. It measures nothing, so its counts are
   * of all the qubits.
   *
   * @throws IllegalArgumentException unless there is at least 1 qubit, and every gate is within
   *     them
   */
  public static Circuit of(int qubits, List<? extends Gate> gates) {
    Require.atLeast(1, qubits, "number of qubits");
    return new Circuit(NativeGate.program(qubits, gates), 0);
  }

  private static Circuit of(SourceText source, Map<String, String> inputs) {
    if (!QsimReader.recognises(source)) {
      return new Circuit(QasmReader.read(source, inputs), 0);
    }
    QasmReader.requireNoInputs(source, inputs);
    return new Circuit(QsimReader.read(source), 0);
  }

  /** Returns messages on what is legal in the file but seldom meant, such as an angle of 1/2. */
  public List<String> warnings() {
    return program.warnings();
  }

  /** Returns the number of qubits declared, which may exceed 63. */
  public int qubits() {
    return program.qubits();
  }

  /** Returns the number of qubits that a run allocates: at most 63. */
  public int simulatedQubits() {
    return new QubitMap(program, initial).count();
  }

  /** Returns whether the circuit has a measurement. */
  public boolean measures() {
    return program.measures();
  }

  /**
   * Returns the number of gates with all definitions, loops and calls expanded, counting those that
   * prepare the initial state. Where the path depends on measurements, this is an estimate.
   */
  public long gateCount() {
    return program.gates() + Long.bitCount(initial);
  }

  /**
   * Returns a hash of what the circuit does, which comments, layout and names leave alone. It takes
   * about as long as generating the gates.
   */
  public long fingerprint() {
    return ProgramHash.of(program, initial);
  }

  /** Returns this circuit on a register of {@code count} qubits; refuses to narrow it. */
  public Circuit withQubits(int count) {
    long most = program.source().limits().get(Limit.REGISTER_SIZE);
    if (count < qubits() || count > most) {
      throw new RefusalException(
          program.name()
              + ": cannot run on "
              + count
              + " qubits; give a number from the circuit's own "
              + qubits()
              + " to "
              + most);
    }
    return new Circuit(program.widened(count), initial);
  }

  /** Returns this circuit started from a basis state; bit q is qubit q. Widen first. */
  public Circuit withInitialState(long index) {
    if (index < 0) {
      throw new IllegalArgumentException("a basis state cannot be negative, but is " + index);
    }
    int highest = Long.SIZE - 1 - Long.numberOfLeadingZeros(index);
    if (highest >= qubits()) {
      throw new RefusalException(
          program.name()
              + ": the initial state sets qubit "
              + highest
              + ", but the circuit has qubits 0 to "
              + (qubits() - 1)
              + "; shorten the state, or widen the register with `qubits`");
    }
    return new Circuit(program, index);
  }

  /**
   * Runs the circuit.
   *
   * <p>Measurements that nothing later depends on are sampled from one simulation, and the state is
   * read before them. Other measurements and resets split the shots between their outcomes.
   * Expectation values are then means over the shots, or exact means if there are no shots;
   * amplitudes and likeliest states are refused unless there is exactly one shot.
   *
   * @param request what to report
   * @param simulator called once, when the request has been checked, for a simulator with no
   *     qubits; its random source decides every outcome, and the run closes it
   */
  public RunResult run(RunRequest request, Supplier<? extends Simulator> simulator) {
    return Runner.run(program, initial, request.queries(), simulator);
  }

  /**
   * Returns this circuit as an operation, which can be inverted, controlled and combined with
   * others. An {@linkplain #withInitialState initial state} becomes X gates at its start.
   *
   * @param qubits one for each of the circuit's, in order
   * @throws RefusalException if the circuit measures or resets a qubit
   * @throws IllegalArgumentException if there are too few or too many qubits
   */
  public Operation toOperation(List<Qubit> qubits) {
    if (qubits.size() != qubits()) {
      throw new IllegalArgumentException(
          program.name()
              + " has "
              + Wording.count(qubits(), "qubit")
              + ", but the list has "
              + qubits.size());
    }
    List<Qubit> own = List.copyOf(qubits);
    Operation start = Ops.multiX(Masks.qubits(initial).mapToObj(own::get).toList());
    return start.then(ProgramOperation.of(program, own)).onQubits(own);
  }

  /** Returns the name and the size. */
  @Override
  public String toString() {
    return "Circuit[%s: %s, %s gate%s%s]"
        .formatted(
            program.name(),
            Wording.count(qubits(), "qubit"),
            gateCount(),
            gateCount() == 1 ? "" : "s",
            measures() ? ", measures" : "");
  }

  private Object writeReplace() throws IOException {
    return new SerialForm(ProgramBytes.write(program), initial);
  }

  private record SerialForm(byte[] program, long initial) implements Serializable {
    private Object readResolve() throws IOException {
      return new Circuit(ProgramBytes.read(program), initial);
    }
  }
}
