package io.sparket.examples;

import java.util.List;

/** The programs that {@code bin/sparket example} offers. */
public final class Examples {
  /** Every example, in the order of the listing. */
  public static final List<Example> ALL =
      List.of(
          new Teleport(),
          new DatabaseSearch(),
          new CoinBias(),
          new SpinFrequency(),
          new Factoring(),
          new IsingGenerators(),
          new IsingQuench(),
          new IsingPhaseEstimation(),
          new Hydrogen(),
          new Lcu());

  private Examples() {}
}
