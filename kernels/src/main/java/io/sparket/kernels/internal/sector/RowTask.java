package io.sparket.kernels.internal.sector;

import java.io.Serializable;
import java.util.List;

/**
 * Work on each part of the rows, where that part is stored. In-process there is one part, and on
 * Spark one for each partition. Spark may run a task again, so it must be repeatable.
 *
 * @param <R> a serializable result
 */
public interface RowTask<R> extends Serializable {
  R run(Part part);

  /**
   * What a task works on.
   *
   * @param basis its {@link SectorBasis#held} rows are this part's, and may be none
   * @param planes those that the task was given, in order
   */
  record Part(int number, SectorBasis basis, List<PlaneRows> planes, int threads) {}
}
