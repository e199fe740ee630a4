package io.sparket.kernels.internal.sector;

import java.io.Serializable;

/** Like a {@link RowTask}, but it writes every row of some planes and has no result. */
public interface RowChange extends Serializable {
  void apply(RowTask.Part part);
}
