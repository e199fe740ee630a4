package io.sparket.library.circuit;

import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.internal.circuit.Limits;
import io.sparket.library.internal.circuit.Program;
import io.sparket.library.internal.circuit.QubitMap;
import io.sparket.library.internal.circuit.Runner;
import io.sparket.library.internal.qasm.QasmReader;
import io.sparket.library.internal.qsim.QsimReader;
import io.sparket.library.internal.text.SourceText;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * An immutable circuit, read from OpenQASM 2 or qsim text. A file or request that cannot be served
 * gives a {@link RefusalException}.
 */
public final class Circuit {
  private final Program program;
  private final long initial;

  private Circuit(Program program, long initial) {
    this.program = program;
    this.initial = initial;
  }

  /** Reads a file, recognising its format by content. */
  public static Circuit read(Path file) {
    return of(SourceText.read(file));
  }

  /** Reads a circuit from text, which can include no local file; messages call it {@code name}. */
  public static Circuit parse(String name, String text) {
    return of(SourceText.of(name, text));
  }

  private static Circuit of(SourceText source) {
    return new Circuit(
        QsimReader.recognises(source) ? QsimReader.read(source) : QasmReader.read(source), 0);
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
   * Returns the number of gates with all definitions expanded and every condition true, counting
   * those that prepare the initial state. Random mid-circuit outcomes make a run apply more.
   */
  public long gateCount() {
    return program.gates() + Long.bitCount(initial);
  }

  /** Returns this circuit on a register of {@code count} qubits; refuses to narrow it. */
  public Circuit withQubits(int count) {
    if (count < qubits() || count > Limits.REGISTER_SIZE) {
      throw new RefusalException(
          program.name()
              + ": cannot run on "
              + count
              + " qubits; give a number from the circuit's own "
              + qubits()
              + " to "
              + Limits.REGISTER_SIZE);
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
              + "; shorten the state, or widen the register with --qubits");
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
    return Runner.run(program, initial, request.questions(), simulator);
  }
}
