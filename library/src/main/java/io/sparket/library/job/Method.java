package io.sparket.library.job;

import io.sparket.library.internal.method.MethodKind;
import io.sparket.library.internal.method.MethodSettings;
import io.sparket.library.internal.method.Refuse;
import java.io.Serializable;
import java.util.Map;

/**
 * How to evolve, or how to search for a ground state. Immutable. A setting that the method does not
 * have is refused with a {@link SettingException}.
 */
public final class Method implements Serializable {
  private static final long serialVersionUID = 1;

  final MethodSettings settings;

  private Method(MethodSettings settings) {
    this.settings = settings;
  }

  /**
   * Returns the Trotter-Suzuki formula of order 1 or an even order. It needs steps or a tolerance.
   */
  public static Method trotter(int order) {
    return of(MethodKind.TROTTER).withOrder(order);
  }

  /** Returns qDRIFT, which evolves one random term in each step. It needs steps or a tolerance. */
  public static Method qdrift() {
    return of(MethodKind.QDRIFT);
  }

  /** Returns a Taylor series as a linear combination of unitaries, by default to within 10⁻⁶. */
  public static Method lcu() {
    return of(MethodKind.LCU);
  }

  /**
   * Returns evolution by a polynomial in the Hamiltonian, which has no Trotter error. Its default
   * tolerance is 10⁻¹⁰, or 10⁻⁵ in single precision.
   */
  public static Method exact() {
    return of(MethodKind.EXACT);
  }

  /**
   * Returns the Lanczos search for a ground state. Its default tolerance is 10⁻⁹, or 10⁻⁵ in single
   * precision, of the sum of the coefficients' sizes.
   */
  public static Method lanczos() {
    return of(MethodKind.LANCZOS);
  }

  /** Returns iterative phase estimation, which finds the levels that its start overlaps. */
  public static Method phaseEstimation() {
    return of(MethodKind.PHASE_ESTIMATION);
  }

  /** Returns the method with this {@link #name()}, with its defaults. */
  public static Method named(String name) {
    return of(MethodKind.named(name));
  }

  private static Method of(MethodKind kind) {
    return new Method(new MethodSettings(kind, Map.of()));
  }

  /**
   * Sets the number of equal steps; for phase estimation, the Trotter steps in its unit of time.
   */
  public Method withSteps(long count) {
    Refuse.belowOne("steps", count);
    return new Method(settings.with("steps", count));
  }

  /**
   * Sets the most error in the final state, from which the steps or the order are chosen. In a
   * search it is an energy: the most residual, or the worth of the last bit.
   */
  public Method withTolerance(double tolerance) {
    Refuse.when(
        !(tolerance > 0 && Double.isFinite(tolerance)),
        "tolerance",
        "`tolerance` must be a positive number, but is " + tolerance);
    return new Method(settings.with("tolerance", tolerance));
  }

  /** Sets the order of the Trotter formula (default 2), or for LCU that of the Taylor series. */
  public Method withOrder(int order) {
    return new Method(settings.withOrder(order));
  }

  /** Has Lanczos give up after this many iterations (default 2,000). */
  public Method withMaxIterations(int count) {
    Refuse.outside("max-iterations", count, 1, 100_000);
    return new Method(settings.with("max-iterations", count));
  }

  /** Sets the binary digits that phase estimation reads (default 12). */
  public Method withBits(int count) {
    Refuse.belowOne("bits", count);
    return new Method(settings.with("bits", count));
  }

  /** Has phase estimation keep the lowest of this many runs (default 5). */
  public Method withRuns(int count) {
    Refuse.outside("runs", count, 1, 100_000);
    return new Method(settings.with("runs", count));
  }

  /** Returns the name, such as {@code trotter} or {@code phase-estimation}. */
  public String name() {
    return settings.kind().toString();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Method method && settings.equals(method.settings);
  }

  @Override
  public int hashCode() {
    return settings.hashCode();
  }

  @Override
  public String toString() {
    return settings.toString();
  }
}
