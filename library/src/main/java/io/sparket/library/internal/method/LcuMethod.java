package io.sparket.library.internal.method;

import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import io.sparket.library.Register;
import io.sparket.library.generator.LcuSimulation;
import io.sparket.library.internal.krylov.ShiftedOperator;
import io.sparket.library.job.SettingException;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A Taylor series as a linear combination of unitaries. A device would start again whenever the
 * auxiliary qubits fail to read zero; the simulation keeps the branch in which they do, and reports
 * how likely that is.
 *
 * @param order the highest power in the series
 */
record LcuMethod(int order) implements EvolutionMethod {
  /** The last term of the series is then below 10^−22. */
  public static final int MOST_ORDER = 20;

  /** Returns the lowest order whose error is within a tolerance. */
  public static LcuMethod within(double tolerance, Dynamics dynamics, long steps) {
    LcuMethod method = new LcuMethod(1);
    while (method.order < MOST_ORDER && method.error(dynamics, steps) > tolerance) {
      method = new LcuMethod(method.order + 1);
    }
    return method;
  }

  @Override
  public MethodKind kind() {
    return MethodKind.LCU;
  }

  @Override
  public void describe(Identity identity) {
    identity.and("order", order);
  }

  private static double segments(Dynamics dynamics, long steps) {
    return (double) steps * Math.max(1, Math.ceil(dynamics.reach() / (double) steps / Math.log(2)));
  }

  /** If the series errs by δ, the amplified segment errs by δ(δ² + 3δ + 4)/2 at most. */
  private double error(Dynamics dynamics, long steps) {
    double segments = segments(dynamics, steps);
    double reach = dynamics.reach() / segments;
    double term = 1;
    double tail = 0;
    for (int k = 1; k <= 2 * MOST_ORDER; k++) {
      term *= reach / k;
      tail += k > order ? term : 0;
    }
    return segments * tail * (tail * tail + 3 * tail + 4) / 2;
  }

  @Override
  public Cost cost(Dynamics dynamics, long steps) {
    double segments = segments(dynamics, steps);
    // All segments are alike, and one is enough to learn the size of the series.
    int aux = expand(ShiftedOperator.of(dynamics.at(0.5)), dynamics.time() / segments).auxQubits();
    return new Cost(0, segments * Math.scalb(20.0, aux), aux);
  }

  private LcuSimulation expand(ShiftedOperator hamiltonian, double time) {
    try {
      return LcuSimulation.of(hamiltonian.rest(), time, order);
    } catch (RefusalException e) {
      throw new SettingException(
          "order",
          "`method` lcu: the Taylor series of order "
              + order
              + " has too many Pauli strings; give a lower `order` or more `steps`, or use `method` exact",
          e);
    }
  }

  @Override
  public Stepper begin(
      Dynamics dynamics, long steps, Machine machine, List<Qubit> register, ProgressSink progress) {
    double time = dynamics.time() / (double) steps;
    return new Stepper() {
      private @Nullable LcuSimulation series;
      private long segments;
      private double success = 1;

      @Override
      public void advance(long first, long count) {
        for (long step = first; step < first + count; step++) {
          ShiftedOperator hamiltonian =
              ShiftedOperator.of(dynamics.at(((double) step + 0.5) / (double) steps));
          if (series == null || !dynamics.isConstant()) {
            series = expand(hamiltonian, time);
          }
          long before = segments;
          long total = before + series.segments() * (steps - step);
          success *=
              postselected(
                  series,
                  machine,
                  register,
                  done -> progress.reached("segments", before + done, total));
          segments += series.segments();
          machine.apply(Ops.globalPhase(-hamiltonian.centre() * time));
        }
      }

      @Override
      public Map<String, Number> figures() {
        Figures figures = new Figures().and("order", order).and("segments", segments);
        figures.and("successProbability", success);
        // The bound knows nothing of the error of holding a schedule still.
        if (dynamics.isConstant()) {
          figures.and(Figures.ERROR, error(dynamics, steps));
        }
        return figures.map();
      }
    };
  }

  /** Applies all segments, and returns the probability that they succeed. */
  private static double postselected(
      LcuSimulation series, Machine machine, List<Qubit> register, LongConsumer progress) {
    Simulator simulator = machine.simulator();
    double success = 1;
    try (Register aux = machine.allocate(series.auxQubits())) {
      Operation segment = series.segment(aux, register);
      for (long done = 0; done < series.segments(); done++) {
        machine.apply(segment);
        for (int qubit = register.size(); qubit < register.size() + aux.size(); qubit++) {
          PauliString z = PauliString.of(Pauli.Z, qubit);
          success *= simulator.probability(z, Result.ZERO);
          simulator.postselect(z, Result.ZERO);
        }
        progress.accept(done + 1);
      }
    }
    return success;
  }
}
