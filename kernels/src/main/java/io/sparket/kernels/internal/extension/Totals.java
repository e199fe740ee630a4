package io.sparket.kernels.internal.extension;

import io.sparket.kernels.Precision;
import io.sparket.kernels.Statistics;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;

/**
 * The statistics of one simulator, or of several together.
 *
 * @param sectorStates the basis states that the sector engine stored, or 0
 */
public record Totals(
    String engine,
    String kernel,
    Precision precision,
    int partitions,
    long gates,
    long passes,
    long exchanges,
    long sectorStates)
    implements Statistics, Serializable {
  /** The totals of no simulator. */
  public static final Totals NONE = new Totals("", "", Precision.DOUBLE, 0, 0, 0, 0);

  /** Creates the statistics of the full engine. */
  public Totals(
      String engine,
      String kernel,
      Precision precision,
      int partitions,
      long gates,
      long passes,
      long exchanges) {
    this(engine, kernel, precision, partitions, gates, passes, exchanges, 0);
  }

  @Override
  public OptionalLong sectorSize() {
    return sectorStates == 0 ? OptionalLong.empty() : OptionalLong.of(sectorStates);
  }

  /** Adds the work of more simulators. */
  public Totals plus(Statistics more) {
    Set<String> kernels = new TreeSet<>(List.of((kernel + "+" + more.kernel()).split("\\+")));
    kernels.remove("");
    return new Totals(
        more.engine(),
        String.join("+", kernels),
        more.precision(),
        more.partitions(),
        gates + more.gates(),
        passes + more.passes(),
        exchanges + more.exchanges(),
        Math.max(sectorStates, more.sectorSize().orElse(0)));
  }

  /** Adds gates that an earlier run has applied. */
  public Totals plusGates(long more) {
    return new Totals(
        engine, kernel, precision, partitions, gates + more, passes, exchanges, sectorStates);
  }

  /** Returns the same work, as done by another engine. */
  public Totals on(String name) {
    return new Totals(name, kernel, precision, partitions, gates, passes, exchanges, sectorStates);
  }
}
