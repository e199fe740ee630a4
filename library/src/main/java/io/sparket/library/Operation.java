package io.sparket.library;

import io.sparket.library.internal.Require;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * An immutable unitary on particular qubits, global phase included. {@link Ops} has the gates,
 * {@link Machine#apply} runs an operation, and {@link Blueprint} describes one.
 *
 * <p>Gates are made as they are read, forwards or backwards, so an operation's memory does not grow
 * with its length. A function that makes parts is called on demand, in any order and any number of
 * times; it must always give the same operation for the same argument.
 *
 * <p>Repeated, released or foreign qubits, and a control that is also used by what it controls,
 * throw {@link IllegalArgumentException} before the state is touched. The exception is a fault
 * inside a {@link #sequence}, which shows when it is reached unless {@link #onQubits} reveals it.
 */
public final class Operation {
  private static final Operation IDENTITY = of();

  final Body body;
  final boolean inverted;
  final List<Qubit> controls;

  Operation(Body body) {
    this(body, false, List.of());
  }

  private Operation(Body body, boolean inverted, List<Qubit> controls) {
    this.body = body;
    this.inverted = inverted;
    this.controls = controls;
  }

  /** Returns the operation that does nothing. */
  public static Operation identity() {
    return IDENTITY;
  }

  /** Returns the operation that applies these parts in order. */
  public static Operation of(Operation... parts) {
    List<Operation> list = List.of(parts);
    return new Operation(new Body.Parts(list.size(), list.size(), at -> list.get((int) at)));
  }

  /** Returns the operation that applies parts 0 to {@code count - 1}, each made on demand. */
  public static Operation sequence(long count, LongFunction<Operation> part) {
    Require.notNegative(count, "number of parts");
    return new Operation(new Body.Parts(count, 0, Objects.requireNonNull(part)));
  }

  /** Returns the operation that applies a part for each item, in order. */
  public static <T> Operation each(List<T> items, Function<? super T, Operation> part) {
    Objects.requireNonNull(part);
    List<T> list = List.copyOf(items);
    return new Operation(
        new Body.Parts(list.size(), list.size(), at -> part.apply(list.get((int) at))));
  }

  /**
   * Returns V†UV: {@code outer} (V), then {@code inner} (U), then the adjoint of {@code outer}. Its
   * controlled form is the same operator as usual, but puts the controls on {@code inner} alone.
   */
  public static Operation within(Operation outer, Operation inner) {
    return new Operation(
        new Body.Within(Objects.requireNonNull(outer), Objects.requireNonNull(inner)));
  }

  /**
   * Returns an operation that borrows qubits in |0⟩ while it runs. Unless it leaves them in |0⟩,
   * {@link Machine#apply} throws {@link IllegalStateException}. That check reads the whole state,
   * so borrow around a loop rather than inside it.
   */
  public static Operation withScratch(int count, Function<List<Qubit>, Operation> user) {
    Require.notNegative(count, "number of scratch qubits");
    return new Operation(new Body.Scratch(count, Objects.requireNonNull(user)));
  }

  /** Returns the inverse. */
  public Operation adjoint() {
    return new Operation(body, !inverted, controls);
  }

  /** Returns the operation that acts as this one where all these qubits are 1, and nowhere else. */
  public Operation controlled(Qubit... qubits) {
    return controlled(List.of(qubits));
  }

  /** Returns the operation that acts as this one where all these qubits are 1, and nowhere else. */
  public Operation controlled(List<Qubit> qubits) {
    List<Qubit> added = Checks.usable(qubits);
    Checks.notControls(controls, added);
    Checks.notControls(body.qubits(), added);
    return new Operation(
        body, inverted, controls.isEmpty() ? added : List.copyOf(Lists.concat(added, controls)));
  }

  /**
   * Returns this operation as a part that runs whatever the controls around it hold. The caller
   * vouches that such parts cancel each other once the rest is switched off. Where they are an
   * operation and its adjoint, {@link #within} does the same safely.
   */
  public Operation ignoringControls() {
    return new Operation(new Body.Uncontrolled(this));
  }

  /** Returns this operation followed by another. */
  public Operation then(Operation next) {
    return of(this, next);
  }

  /** Returns this operation applied a number of times, which may be 0. */
  public Operation repeat(long times) {
    Require.notNegative(times, "number of repetitions");
    return new Operation(new Body.Parts(times, Math.min(times, 1), at -> this));
  }

  /**
   * Returns the same operation with a declaration of all the qubits that it uses, scratch aside.
   * These are checked before the state is touched, in place of reading the operation.
   */
  public Operation onQubits(List<Qubit> qubits) {
    return new Operation(new Body.Declared(this, Checks.usable(qubits)));
  }

  /** Returns the first few gates. A {@link Blueprint} counts, draws or exports them all. */
  @Override
  public String toString() {
    return "Operation[" + Preview.of(this) + "]";
  }
}
