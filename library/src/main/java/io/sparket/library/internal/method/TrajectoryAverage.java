package io.sparket.library.internal.method;

import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.library.Machine;
import io.sparket.library.internal.circuit.CountsMap;
import io.sparket.library.internal.circuit.SortedCounts;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Averages many random evolutions. Each has its own random stream, and they are added up in batches
 * that depend on the job alone, so the result is the same however many run at once.
 */
record TrajectoryAverage(Evolution evolution, int trajectories, Outputs outputs, Outline outline)
    implements Computation {
  private static final int MOST_BATCHES = 1024;

  /** Bounds the numbers that all batches send to the driver. */
  private static final int MOST_VALUES = 1 << 24;

  /** What some trajectories gave. */
  private static final class Sum {
    private final Averages averages;
    private SortedCounts counts = SortedCounts.NONE;
    private long[] figures = {};

    Sum(Evolution evolution) {
      averages = new Averages(values(evolution));
    }

    void add(long[] words) {
      List<long[]> parts = Words.parted(words);
      averages.addAll(Averages.ofWords(parts.get(0)));
      counts = counts.plus(SortedCounts.ofWords(parts.get(1)));
      figures = figures.length == 0 ? parts.get(2) : figures;
    }

    long[] words() {
      return Words.joined(averages.words(), counts.words(), figures);
    }
  }

  /** Trajectory i belongs to batch i mod {@code batches}. */
  private record Trajectories(Evolution evolution, int count, int batches, long shots, long seed)
      implements Host.Pieces {
    @Override
    public long[] run(int batch, Host host) {
      Sum sum = new Sum(evolution);
      for (long next = batch; next < count; next += batches) {
        long number = next;
        sum.add(host.piece(() -> host.simulate(simulator -> one(number, simulator, host))));
      }
      return sum.words();
    }

    private long[] one(long number, ExtendedSimulator simulator, Host host) {
      simulator.reseed(Seeds.of(seed, number));
      Machine machine = Machine.on(simulator);
      Evolution.Course course =
          evolution.run(machine, evolution.start().prepare(machine, host), ProgressSink.NONE);
      Sum sum = new Sum(evolution);
      sum.averages.add(course.readings());
      sum.counts =
          SortedCounts.sampled(simulator, shots / count + (number < shots % count ? 1 : 0));
      sum.figures = new Figures().and(course.figures()).words();
      return sum.words();
    }
  }

  static Computation of(
      Evolution evolution,
      int trajectories,
      Outputs outputs,
      boolean widened,
      List<String> warnings,
      Conditions conditions) {
    int qubits = evolution.start().qubits();
    Outline outline =
        new Outline(
            qubits,
            qubits + evolution.checkedCost(trajectories).extraQubits(),
            widened,
            true,
            // A loaded state is read through the driver's simulators.
            !conditions.loadsState(),
            Optional.of("The counts are for one of the " + trajectories + " trajectories."),
            warnings);
    return new TrajectoryAverage(
        evolution, conditions.planning() ? 1 : trajectories, outputs, outline);
  }

  private static int values(Evolution evolution) {
    return evolution.timePoints() * evolution.probes().names().size();
  }

  @Override
  public Map<String, String> identity() {
    return evolution.identity(outputs).and("trajectories", trajectories).map();
  }

  @Override
  public String layout() {
    return outputs.probes().names() + " " + evolution.cadence();
  }

  @Override
  public void occupy(Host host) {
    evolution
        .start()
        .occupy(host, evolution.dynamics().flips(), outline.simulatedQubits() - outline.qubits());
  }

  @Override
  public Findings run(Host host) {
    int batches =
        Math.min(
            trajectories, Math.min(MOST_BATCHES, MOST_VALUES / Math.max(1, values(evolution))));
    Sum sum = new Sum(evolution);
    host.pieces(
        batches,
        new Trajectories(evolution, trajectories, batches, outputs.shots(), host.rootSeed()),
        sum::add,
        done ->
            host.reached(
                "trajectories",
                (long) done * (trajectories / batches) + Math.min(done, trajectories % batches),
                trajectories));
    Figures figures =
        new Figures().and("trajectories", trajectories).and("steps", evolution.steps());
    figures.and(Figures.ofWords(sum.figures).map());
    Findings counts =
        Findings.of(CountsMap.ofBasisStates(sum.counts, outline.qubits()), List.of(), List.of());
    return evolution.report(counts, sum.averages.means(), sum.averages.standardErrors(), figures);
  }
}
