package io.sparket.library.internal.circuit;

import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.internal.classical.Scope;
import io.sparket.library.internal.classical.Site;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Runs a program's classical part alone, to count its gates, find its qubits and meet its faults
 * before any state exists. An outcome that the program reads is a coin toss. From then on the path
 * may be one that no shot takes, so a fault only ends the survey.
 */
final class CircuitSurvey implements Device {
  private final RandomGenerator coin = new SplittableRandom(0);
  private final BitSet used;
  private final Scope warnings;
  private boolean guessed;

  private CircuitSurvey(BitSet used, Scope warnings) {
    this.used = used;
    this.warnings = warnings;
  }

  /** Returns the number of gates, and adds the qubits that they act on to {@code used}. */
  static long gates(Program.Code code, ReadLimits limits, BitSet used, Scope warnings) {
    CircuitSurvey survey = new CircuitSurvey(used, warnings);
    Interpreter interpreter = new Interpreter(code, limits, MeasurementPlan.none(), survey);
    try {
      interpreter.run();
    } catch (RefusalException refusal) {
      if (!survey.guessed) {
        throw refusal;
      }
    }
    return interpreter.state().effort.gates();
  }

  @Override
  public boolean holdsState() {
    return false;
  }

  @Override
  public void apply(GateType gate, double[] angles, int[] qubits) {
    for (int i = 0; i < qubits.length; i++) {
      if (!used.get(qubits[i]) && gate.effect(i) != GateType.Effect.NONE) {
        if (used.cardinality() == Simulator.MAX_QUBITS) {
          throw CircuitLimits.tooManyQubits();
        }
        used.set(qubits[i]);
      }
    }
  }

  @Override
  public boolean collapse(int qubit) {
    guessed = true;
    return coin.nextBoolean();
  }

  @Override
  public void clear(int qubit) {}

  @Override
  public void warn(Site site, String cause, String suggestion) {
    warnings.warn(site, cause, suggestion);
  }
}
