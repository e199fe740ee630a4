package io.sparket.kernels.internal.extension;

import java.io.Serializable;

/** A deterministic change of one amplitude, which need not be linear. */
public interface AmplitudeRule extends Serializable {
  /** Changes {@code own}; both arrays have a real part at {@code at}, and then the imaginary. */
  void apply(long basisState, double[] own, double[] partners, int at);

  /** A rule that leaves every amplitude real, which spares an engine finding that out. */
  interface Real extends AmplitudeRule {}
}
