package io.sparket.library.internal.method;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.library.internal.Fingerprint;
import io.sparket.library.internal.krylov.ShiftedOperator;
import io.sparket.library.job.Schedule;
import io.sparket.library.job.SettingException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What drives an evolution: H(s) = Σ f_k(s)·H_k, while s goes from 0 to 1 in the time. */
public record Dynamics(List<Part> parts, double time) implements Serializable {
  /** The places at which a function is looked at, for its size and its identity. */
  private static final int SAMPLES = 1024;

  /** An operator with its coefficient. */
  public sealed interface Part extends Serializable {
    /** Returns the operator. */
    PauliSum operator();

    /** Returns the coefficient once a share s of the whole time has passed. */
    double coefficient(double s, double wholeTime);
  }

  /** A coefficient that goes in a straight line, or stays the same. */
  public record Linear(PauliSum operator, double first, double last) implements Part {
    @Override
    public double coefficient(double s, double wholeTime) {
      return first == last ? first : (1 - s) * first + s * last;
    }
  }

  /** A coefficient that is any function of the time. */
  public record Driven(PauliSum operator, Schedule.Coefficient function) implements Part {
    @Override
    public double coefficient(double s, double wholeTime) {
      double value = function.at(s * wholeTime);
      if (!Double.isFinite(value)) {
        throw new SettingException(
            "hamiltonian",
            "a coefficient of the schedule is "
                + value
                + " at time "
                + s * wholeTime
                + "; make it finite");
      }
      return value;
    }
  }

  static Dynamics constant(PauliSum hamiltonian, double time) {
    return new Dynamics(List.of(new Linear(hamiltonian, 1, 1)), time);
  }

  /** Tells whether there is one Hamiltonian, which stays the same. */
  boolean isConstant() {
    return parts.size() == 1;
  }

  /** Tells whether H(s) is a straight line. */
  boolean isLinear() {
    return parts.stream().allMatch(Linear.class::isInstance);
  }

  /** Returns H(s), which has the terms of each part in turn. */
  PauliSum at(double s) {
    return isConstant() ? parts.get(0).operator() : combination(part -> part.coefficient(s, time));
  }

  /** Returns how much a linear H(s) changes while s grows by a width. */
  PauliSum change(double width) {
    return combination(part -> width * (part.coefficient(1, time) - part.coefficient(0, time)));
  }

  private PauliSum combination(ToDoubleFunction<Part> factors) {
    List<PauliTerm> terms = new ArrayList<>();
    for (Part part : parts) {
      double factor = factors.applyAsDouble(part);
      for (PauliTerm term : part.operator().terms()) {
        terms.add(new PauliTerm(factor * term.coefficient(), term.string()));
      }
    }
    return new PauliSum(terms);
  }

  /** Returns the dynamics that undoes a linear one. */
  Dynamics reversed() {
    List<Part> back = new ArrayList<>();
    parts.forEach(
        part ->
            back.add(
                new Linear(part.operator(), part.coefficient(1, time), part.coefficient(0, time))));
    return new Dynamics(back, -time);
  }

  /** Returns the number of terms in H(s). */
  long terms() {
    return parts.stream().mapToLong(part -> part.operator().terms().size()).sum();
  }

  /** Returns |t| times a bound on how far an energy can be from the constant term. */
  double reach() {
    if (isLinear()) {
      return Math.abs(time) * Math.max(radius(at(0)), radius(at(1)));
    }
    double reach = 0;
    for (Part part : parts) {
      reach += samples(part).map(Math::abs).max().orElseThrow() * radius(part.operator());
    }
    return Math.abs(time) * reach;
  }

  private static double radius(PauliSum operator) {
    return ShiftedOperator.of(operator).radius();
  }

  private DoubleStream samples(Part part) {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(i -> part.coefficient((double) i / SAMPLES, time));
  }

  /** Returns the qubits that each term flips. */
  long[] flips() {
    return parts.stream()
        .flatMap(part -> part.operator().terms().stream())
        .filter(term -> term.coefficient() != 0)
        .mapToLong(term -> term.string().xMask())
        .distinct()
        .toArray();
  }

  /** Coefficients are rounded, since the last bit of a sine may differ between machines. */
  String fingerprint() {
    Fingerprint fingerprint = new Fingerprint();
    for (Part part : parts) {
      fingerprint.add(part.operator());
      samples(part).forEach(value -> fingerprint.add(Float.floatToIntBits((float) value) + ","));
    }
    return fingerprint.brief();
  }
}
