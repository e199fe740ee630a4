package io.sparket.library.internal.method;

import io.sparket.kernels.Amplitude;
import io.sparket.library.job.Report;
import io.sparket.library.job.TimePoint;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a computation found.
 *
 * @param last what was observed in the final state
 * @param method null for a circuit
 */
public record Findings(
    Map<String, Long> counts,
    List<Amplitude> amplitudes,
    List<Amplitude> top,
    TimePoint last,
    List<TimePoint> series,
    @Nullable String method,
    Map<String, Number> figures,
    List<Report.Iteration> convergence)
    implements Serializable {
  /** One estimate of a ground energy. */
  record Approximation(int number, double energy, double residual) implements Report.Iteration {}

  static Findings of(Map<String, Long> counts, List<Amplitude> amplitudes, List<Amplitude> top) {
    return new Findings(
        counts,
        List.copyOf(amplitudes),
        List.copyOf(top),
        Observed.NOTHING,
        List.of(),
        null,
        Map.of(),
        List.of());
  }

  Findings observing(TimePoint end, List<TimePoint> points) {
    return new Findings(
        counts, amplitudes, top, end, List.copyOf(points), method, figures, convergence);
  }

  Findings by(MethodKind kind, Figures reported, List<Report.Iteration> estimates) {
    return new Findings(
        counts,
        amplitudes,
        top,
        last,
        series,
        kind.toString(),
        reported.map(),
        List.copyOf(estimates));
  }
}
