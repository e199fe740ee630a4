package io.sparket.library.generator;

import io.sparket.library.internal.Require;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Spin models on a chain, as terms for {@link PauliEvolutionSet}. Site j is qubit j, and bond j
 * joins it to site (j + 1) mod n. An open chain has the same terms as a ring, with J = 0 on the
 * last bond.
 */
public final class SpinChain implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int X = 1;
  private static final int Y = 2;
  private static final int Z = 3;

  private final int sites;
  private final int bonds;

  private SpinChain(int sites, int bonds) {
    if (sites < 2) {
      throw new IllegalArgumentException("a chain needs at least 2 sites, but has " + sites);
    }
    this.sites = sites;
    this.bonds = bonds;
  }

  /** Returns a chain of 2 or more sites with free ends. */
  public static SpinChain open(int sites) {
    return new SpinChain(sites, sites - 1);
  }

  /** Returns a chain of 2 or more sites whose ends are joined. */
  public static SpinChain ring(int sites) {
    return new SpinChain(sites, sites);
  }

  /** Returns −hΣX_j − JΣZ_jZ_(j+1): n field terms, then n bond terms. */
  public GeneratorSystem ising(double field, double coupling) {
    return ising(uniform(field, "field"), uniform(coupling, "coupling"));
  }

  /**
   * Returns −Σh_jX_j − ΣJ_jZ_jZ_(j+1): n field terms, then n bond terms. The functions must always
   * give the same value for the same j; an open chain never asks for its last coupling.
   */
  public GeneratorSystem ising(IntToDoubleFunction field, IntToDoubleFunction coupling) {
    return fields(X, field)
        .add(
            GeneratorSystem.of(
                sites, (GeneratorSystem.PortableTerms) j -> bond((int) j, Z, 1, coupling)));
  }

  /**
   * Returns −hΣZ − JΣ(XX + YY + ½ZZ): n field terms, then three terms for each of n bonds.
   *
   * <p>This is <b>not</b> the operator of the {@link io.sparket.library.hamiltonian.Model} named
   * {@code heisenberg}, which is JΣ(XX + YY + delta·ZZ) + hΣZ. That model gives this one when its J
   * and h are negated and {@code delta=0.5}.
   */
  public GeneratorSystem heisenberg(double field, double coupling) {
    return heisenberg(uniform(field, "field"), uniform(coupling, "coupling"));
  }

  /**
   * Returns {@link #heisenberg(double, double)} with a field for each site and a coupling for each
   * bond.
   */
  public GeneratorSystem heisenberg(IntToDoubleFunction field, IntToDoubleFunction coupling) {
    GeneratorSystem exchange =
        GeneratorSystem.of(
            3L * sites,
            (GeneratorSystem.PortableTerms)
                position ->
                    switch ((int) (position % 3)) {
                      case 0 -> bond((int) (position / 3), X, 1, coupling);
                      case 1 -> bond((int) (position / 3), Y, 1, coupling);
                      default -> bond((int) (position / 3), Z, 0.5, coupling);
                    });
    return fields(Z, field).add(exchange);
  }

  private GeneratorSystem fields(int label, IntToDoubleFunction field) {
    return GeneratorSystem.of(
        sites,
        (GeneratorSystem.PortableTerms)
            j ->
                new GeneratorIndex(
                    List.of(label), List.of(-field.applyAsDouble((int) j)), List.of((int) j)));
  }

  private GeneratorIndex bond(int j, int label, double share, IntToDoubleFunction coupling) {
    double strength = j < bonds ? -share * coupling.applyAsDouble(j) : 0;
    return new GeneratorIndex(
        List.of(label, label), List.of(strength), List.of(j, (j + 1) % sites));
  }

  private static IntToDoubleFunction uniform(double value, String name) {
    Require.finite(value, name);
    return (IntToDoubleFunction & Serializable) j -> value;
  }
}
