package io.sparket.kernels.internal.sector;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.internal.extension.Interval;
import io.sparket.kernels.internal.extension.LadderSum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Prepares operators for one basis, and keeps the latest few, since a time series uses them again
 * and again.
 */
final class SectorOperators {
  private static final int KEPT = 4;

  /** The real or the imaginary part of an operator's matrix. */
  record MatrixPart(boolean imaginary, SectorOperator tables, Planes.Multiplier multiplier) {}

  private final SectorBasis basis;
  private final Planes planes;
  private final int threads;
  private final Map<PauliSum, List<MatrixPart>> latest = new LinkedHashMap<>(KEPT, 1, true);
  private final Map<PauliSum, Interval> spectra = new HashMap<>();

  SectorOperators(SectorBasis basis, Planes planes, int threads) {
    this.basis = basis;
    this.planes = planes;
    this.threads = threads;
  }

  /** Returns the parts that are not 0. */
  List<MatrixPart> parts(PauliSum operator) {
    List<MatrixPart> parts = latest.computeIfAbsent(operator, this::prepare);
    if (latest.size() > KEPT) {
      latest.remove(latest.keySet().iterator().next());
    }
    return parts;
  }

  private List<MatrixPart> prepare(PauliSum operator) {
    LadderSum moves = LadderSum.of(operator);
    List<MatrixPart> parts = new ArrayList<>();
    for (boolean imaginary : List.of(false, true)) {
      OperatorPart part = new OperatorPart(operator, imaginary);
      part.tables(moves, basis, threads)
          .ifPresent(
              tables -> parts.add(new MatrixPart(imaginary, tables, planes.prepare(part, tables))));
    }
    return parts;
  }

  Interval spectrum(PauliSum operator) {
    return spectra.computeIfAbsent(
        operator,
        unused ->
            parts(operator).stream()
                .map(part -> part.tables.spectrum())
                .reduce(Interval.around(0), Interval::plus));
  }
}
