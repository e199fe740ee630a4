package io.sparket.library.estimation;

import io.sparket.library.BigEndian;
import io.sparket.library.Operation;
import io.sparket.library.Procedure;
import io.sparket.library.Qubit;
import io.sparket.library.amplification.AmplitudeAmplification;
import io.sparket.library.oracle.DiscreteOracle;
import io.sparket.library.oracle.StateOracle;
import java.util.List;

/**
 * Estimates the probability a that a state oracle sets its flag, by phase estimation of the Grover
 * iterate. See Brassard, Høyer, Mosca and Tapp, arXiv:quant-ph/0005055.
 *
 * <p>With m bits and M = 2^m, it applies the iterate M − 1 times. With probability at least 8/π²
 * the error is at most 2π√(a(1−a))/M + π²/M².
 */
public final class AmplitudeEstimation {
  private AmplitudeEstimation() {}

  /**
   * Returns the circuit that prepares the oracle's state on zeroed qubits, and writes an outcome
   * for {@link #probability} into m zeroed control qubits. It measures nothing.
   */
  public static Operation circuit(
      StateOracle oracle, int flagIndex, List<Qubit> qubits, BigEndian control) {
    Operation estimation =
        PhaseEstimation.qpe(iterates(oracle, flagIndex, qubits), qubits, control);
    return oracle.apply(flagIndex, qubits).then(estimation);
  }

  /**
   * Returns the estimate of a, distributed as by {@link #circuit} but with one control qubit. The
   * qubits must start at zero, and are reset afterwards.
   */
  public static Procedure<Double> estimate(
      StateOracle oracle, int flagIndex, List<Qubit> qubits, int bits) {
    List<Qubit> register = List.copyOf(qubits);
    Procedure<Long> estimation =
        PhaseEstimation.iterative(iterates(oracle, flagIndex, register), register, bits);
    Operation prepare = oracle.apply(flagIndex, register).onQubits(register);
    return machine -> {
      machine.apply(prepare);
      long outcome = machine.run(estimation);
      machine.reset(register);
      return probability(outcome, bits);
    };
  }

  /** Returns sin²(πy/2^bits), the estimate of a that an outcome y stands for. */
  public static double probability(long outcome, int bits) {
    double amplitude = Math.sin(PhaseEstimation.phase(outcome, bits) / 2);
    return amplitude * amplitude;
  }

  private static DiscreteOracle iterates(StateOracle oracle, int flagIndex, List<Qubit> qubits) {
    Operation iterate = AmplitudeAmplification.iterate(oracle, flagIndex, qubits);
    return (power, target) -> iterate.repeat(power);
  }
}
