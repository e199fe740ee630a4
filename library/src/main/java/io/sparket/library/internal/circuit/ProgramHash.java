package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.CallHash;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Hashes what a program does: its gates, its collapses and the bits that it reports. Outcomes that
 * it reads are tossed for, in a few histories, so a branch that none of them takes goes unseen.
 */
public final class ProgramHash implements Device, Consumer<Gate> {
  private static final int HISTORIES = 8;

  private final CallHash hash = new CallHash();
  private final RandomGenerator coin = new SplittableRandom(0);
  private final QubitMap qubits;
  private boolean tossed;

  private ProgramHash(QubitMap qubits) {
    this.qubits = qubits;
  }

  /** Returns the hash of a program that starts from a basis state. */
  public static long of(Program program, long initial) {
    ProgramHash device = new ProgramHash(new QubitMap(program, initial));
    device.hash.add(program.qubits()).add(initial);
    for (int history = 0; history == 0 || (device.tossed && history < HISTORIES); history++) {
      device.follow(program);
    }
    return device.hash.value();
  }

  private void follow(Program program) {
    Program.Code code = program.code();
    Interpreter interpreter =
        new Interpreter(
            code, program.source().limits(), MeasurementPlan.of(code.instructions(), false), this);
    try {
      interpreter.run();
      code.registers()
          .forEach(register -> hash.add(register.size()).add(register.varying().toLongArray()));
      if (code.registers().stream().anyMatch(register -> register.size() > 0)) {
        hash.add(new KeyFormat(code.registers()).cells(interpreter.state().memory, qubits));
      }
    } catch (RefusalException impossibleHistory) {
      // If a shot does take this path, the run refuses it.
      tossed = false;
    }
  }

  @Override
  public void accept(Gate gate) {
    hash.add(gate);
  }

  @Override
  public boolean holdsState() {
    return true;
  }

  @Override
  public void apply(GateType gate, double[] angles, int[] operands) {
    gate.expand(angles, qubits.of(gate, operands), 0, false, this);
  }

  @Override
  public boolean collapse(int qubit) {
    tossed = true;
    hash.add(qubit);
    return qubits.of(qubit) != QubitMap.IDLE && coin.nextBoolean();
  }

  @Override
  public void clear(int qubit) {
    hash.add(~qubit);
  }
}
