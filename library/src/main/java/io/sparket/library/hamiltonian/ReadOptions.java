package io.sparket.library.hamiltonian;

import io.sparket.library.input.ReadLimits;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a Hamiltonian's file cannot say for itself. Immutable. */
public final class ReadOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private final @Nullable String key;
  private final LabelOrder labelOrder;
  private final ReadLimits limits;

  private ReadOptions(@Nullable String key, LabelOrder labelOrder, ReadLimits limits) {
    this.key = key;
    this.labelOrder = labelOrder;
    this.limits = limits;
  }

  /** Returns no key, qubit 0 rightmost in labels, and the default limits. */
  public static ReadOptions defaults() {
    return new ReadOptions(null, LabelOrder.RIGHT, ReadLimits.defaults());
  }

  /**
   * Chooses among a file's operators: a JSON key, a CSV column or a Broombridge problem's index.
   */
  public ReadOptions withKey(String chosen) {
    return new ReadOptions(chosen, labelOrder, limits);
  }

  /** Says which end of a dense label is qubit 0. */
  public ReadOptions withLabelOrder(LabelOrder order) {
    return new ReadOptions(key, order, limits);
  }

  /** Changes the limits on the file. */
  public ReadOptions withLimits(ReadLimits changed) {
    return new ReadOptions(key, labelOrder, changed);
  }

  Optional<String> key() {
    return Optional.ofNullable(key);
  }

  LabelOrder labelOrder() {
    return labelOrder;
  }

  ReadLimits limits() {
    return limits;
  }
}
