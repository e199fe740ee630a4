package io.sparket.kernels.internal.sector;

import io.sparket.kernels.internal.extension.LadderSum;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps a JVM's latest bases and operator tables from task to task, until memory runs short. Tables
 * are built where they are used, since they are far larger than the operator.
 */
final class PartTables {
  private static final int KEPT = 32;

  private record Part(RowSplit split, int number) {}

  private record Operator(Part part, OperatorPart operator) {}

  private static final Map<Part, SoftReference<SectorBasis>> BASES =
      new LinkedHashMap<>(KEPT, 1, true);
  private static final Map<Operator, SoftReference<SectorOperator>> OPERATORS =
      new LinkedHashMap<>(KEPT, 1, true);

  private PartTables() {}

  static SectorBasis basis(RowSplit split, int part) {
    return kept(
        BASES,
        new Part(split, part),
        () ->
            new SectorBasis(
                split.space(), SectorBasis.slabLength(split.format()), split.range(part)));
  }

  static SectorOperator operator(RowSplit split, int part, OperatorPart operator) {
    return kept(
        OPERATORS,
        new Operator(new Part(split, part), operator),
        () ->
            operator
                .tables(LadderSum.of(operator.operator()), basis(split, part), split.threads())
                .orElseThrow());
  }

  private static <K, V> V kept(Map<K, SoftReference<V>> latest, K key, Supplier<V> maker) {
    synchronized (PartTables.class) {
      SoftReference<V> reference = latest.get(key);
      V known = reference == null ? null : reference.get();
      if (known != null) {
        return known;
      }
    }
    V made = maker.get();
    synchronized (PartTables.class) {
      latest.put(key, new SoftReference<>(made));
      if (latest.size() > KEPT) {
        latest.remove(latest.keySet().iterator().next());
      }
    }
    return made;
  }
}
