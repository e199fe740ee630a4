package io.sparket.library.job;

import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliSum;
import io.sparket.library.internal.method.Quantity;
import io.sparket.library.internal.method.Refuse;
import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;

/**
 * A named number that is read from a state, or a family of them such as {@link #sites}. Immutable.
 * A {@link Report} gives each value under its name.
 */
public final class Observable implements Serializable {
  private static final long serialVersionUID = 1;

  private final Quantity quantity;

  private Observable(Quantity quantity) {
    this.quantity = quantity;
  }

  /**
   * Reads a Pauli string such as {@code Z0 X3}, or the name of one of the observables below. The
   * text, as it is, becomes the name.
   *
   * @throws SettingException if it is neither
   */
  public static Observable parse(String text) {
    return new Observable(Quantity.parse(text));
  }

  /** Returns the expectation value of an operator, under a name. */
  public static Observable of(String name, PauliSum operator) {
    return new Observable(
        new Quantity.Sum(Objects.requireNonNull(name), Objects.requireNonNull(operator)));
  }

  /** Returns {@code energy}: the expectation value of the Hamiltonian at that time. */
  public static Observable energy() {
    return parse("energy");
  }

  /** Returns {@code return-probability}: that of the basis state that an evolution started from. */
  public static Observable returnProbability() {
    return parse("return-probability");
  }

  /** Returns {@code magnetisation}: the mean of Z over the qubits. */
  public static Observable magnetisation() {
    return magnetisation(Pauli.Z);
  }

  /** Returns {@code entropy}: the von Neumann entropy of the lowest ⌊n/2⌋ qubits, in nats. */
  public static Observable entropy() {
    return parse("entropy");
  }

  /** Returns the mean along an axis; for X its name is {@code magnetisation-x}. */
  public static Observable magnetisation(Pauli axis) {
    return along("magnetisation", axis);
  }

  /** Returns {@code staggered-magnetisation}: the mean in which odd qubits count negatively. */
  public static Observable staggeredMagnetisation(Pauli axis) {
    return along("staggered-magnetisation", axis);
  }

  /** Returns a value for each qubit, named as {@code Z0}, {@code Z1} and so on. */
  public static Observable sites(Pauli axis) {
    return along("sites", axis);
  }

  /** Returns the correlation of qubit 0 with each other qubit, named as {@code Z0 Z1} and so on. */
  public static Observable correlations(Pauli axis) {
    return along("correlations", axis);
  }

  private static Observable along(String word, Pauli axis) {
    Refuse.when(axis == Pauli.I, "observe", word + " needs the axis X, Y or Z");
    return parse(axis == Pauli.Z ? word : word + "-" + axis.name().toLowerCase(Locale.ROOT));
  }

  /** Returns the name. */
  public String name() {
    return quantity.name();
  }

  Quantity quantity() {
    return quantity;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Observable observable && quantity.equals(observable.quantity);
  }

  @Override
  public int hashCode() {
    return quantity.hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
