package io.sparket.library.internal.method;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The settings that turn an evolution into an average over trajectories; null means not given. */
public record NoiseSettings(
    @Nullable Double decay, @Nullable Double dephasing, @Nullable Integer trajectories)
    implements Serializable {
  static final NoiseSettings NONE = new NoiseSettings(null, null, null);

  private static final int USUAL_TRAJECTORIES = 1000;

  /** Sets the rate of decay. */
  public NoiseSettings withDecay(double rate) {
    return new NoiseSettings(checked("decay", rate), dephasing, trajectories);
  }

  /** Sets the rate of dephasing. */
  public NoiseSettings withDephasing(double rate) {
    return new NoiseSettings(decay, checked("dephasing", rate), trajectories);
  }

  /** Sets the number of trajectories. */
  public NoiseSettings withTrajectories(int count) {
    Refuse.outside("trajectories", count, 2, 1_000_000_000);
    return new NoiseSettings(decay, dephasing, count);
  }

  private static double checked(String setting, double rate) {
    Refuse.when(
        !(rate >= 0 && Double.isFinite(rate)),
        setting,
        "`" + setting + "` must be a rate of 0 or more, but is " + rate);
    return rate;
  }

  private boolean isNoisy() {
    return decay != null || dephasing != null;
  }

  boolean isAveraged() {
    return isNoisy() || trajectories != null;
  }

  int count() {
    return trajectories == null ? USUAL_TRAJECTORIES : trajectories;
  }

  void check(MethodSettings method, double time) {
    if (isNoisy()) {
      Refuse.when(
          !method.has("steps"),
          decay != null ? "decay" : "dephasing",
          "`decay` or `dephasing` needs `steps` R");
      Refuse.when(time < 0, "time", "decay and dephasing cannot run backwards; give a `time` >= 0");
    } else {
      Refuse.when(
          trajectories != null && method.kind() != MethodKind.QDRIFT,
          "trajectories",
          "all `trajectories` would be alike; add `decay`, `dephasing` or `method` qdrift");
    }
  }

  /** Returns a method with the noise, if any, between its steps. */
  EvolutionMethod around(EvolutionMethod closed) {
    return isNoisy()
        ? new NoisyMethod(closed, decay == null ? 0 : decay, dephasing == null ? 0 : dephasing)
        : closed;
  }
}
