package io.sparket.library.circuit;

import io.sparket.kernels.Simulator;
import java.nio.file.Path;
import java.util.function.Supplier;

/** An immutable circuit, read from OpenQASM 2 or qsim text. */
public final class Circuit {
  private Circuit() {}

  /** Reads a file, recognising its format by content. */
  public static Circuit read(Path file) {
    throw new UnsupportedOperationException();
  }

  /** Reads a circuit from text; messages call it {@code name}. */
  public static Circuit parse(String name, String text) {
    throw new UnsupportedOperationException();
  }

  /** Returns the number of qubits declared, which may exceed 63. */
  public int qubits() {
    throw new UnsupportedOperationException();
  }

  /** Returns the number of qubits that a run allocates. */
  public int simulatedQubits() {
    throw new UnsupportedOperationException();
  }

  /** Returns whether the circuit has a measurement. */
  public boolean measures() {
    throw new UnsupportedOperationException();
  }

  /** Returns the number of gates with all definitions expanded, and every condition true. */
  public long gateCount() {
    throw new UnsupportedOperationException();
  }

  /** Returns this circuit on a register of {@code count} qubits; refuses to narrow it. */
  public Circuit withQubits(int count) {
    throw new UnsupportedOperationException();
  }

  /** Returns this circuit started from a basis state; bit q is qubit q. Widen first. */
  public Circuit withInitialState(long index) {
    throw new UnsupportedOperationException();
  }

  /**
   * Runs the circuit. Each call of {@code simulators} must give a new simulator with no qubits; the
   * run closes it. The first one's random source decides every outcome.
   */
  public RunResult run(RunRequest request, Supplier<? extends Simulator> simulators) {
    throw new UnsupportedOperationException();
  }
}
