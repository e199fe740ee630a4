package io.sparket.kernels.testing;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded source of gates and operators that favours the values at which planners branch. */
public final class RandomGates {
  private static final double[] SPECIAL_ANGLES = {
    0, Math.PI / 2, -Math.PI / 2, Math.PI, -Math.PI, 2 * Math.PI, Math.PI / 4, 1e-7, Math.PI - 1e-7
  };

  private final Random random;
  private final int qubits;

  public RandomGates(long seed, int qubits) {
    // Random's first draws are alike for neighbouring seeds.
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.qubits = qubits;
  }

  public int qubits() {
    return qubits;
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public int qubit() {
    return below(qubits);
  }

  /** Returns {@code count} different qubits in any order, or all if there are fewer. */
  public List<Integer> distinct(int count) {
    List<Integer> all = new ArrayList<>(IntStream.range(0, qubits).boxed().toList());
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(count, qubits));
  }

  public double angle() {
    return below(4) == 0 ? SPECIAL_ANGLES[below(SPECIAL_ANGLES.length)] : random.nextDouble(-7, 7);
  }

  /** Returns a gate of any kind, sometimes controlled. */
  public Gate any() {
    Gate gate =
        switch (below(7)) {
          case 0, 1 -> named(qubit());
          case 2 -> dense(distinct(1 + below(4)));
          case 3 -> diagonal(distinct(below(9)));
          case 4, 5 -> Gates.rotation(string(), angle());
          default -> swap();
        };
    return sometimesControlled(gate);
  }

  public Gate named(int qubit) {
    return switch (below(12)) {
      case 0 -> Gates.x(qubit);
      case 1 -> Gates.y(qubit);
      case 2 -> Gates.z(qubit);
      case 3 -> Gates.s(qubit);
      case 4 -> Gates.t(qubit);
      case 5 -> Gates.phase(angle(), qubit);
      case 6 -> Gates.rx(angle(), qubit);
      case 7 -> Gates.ry(angle(), qubit);
      case 8 -> Gates.rz(angle(), qubit);
      case 9 -> Gates.u(angle(), angle(), angle(), qubit);
      default -> Gates.h(qubit);
    };
  }

  /** Returns a swap, or a bit flip if there is only one qubit. */
  public Gate swap() {
    List<Integer> pair = distinct(2);
    return pair.size() == 2 ? Gates.swap(pair.get(0), pair.get(1)) : Gates.x(0);
  }

  public Gate dense(List<Integer> targets) {
    return new Gate.Unitary(unitary(1 << targets.size()), targets, 0);
  }

  /** Returns a dense gate that only permutes basis states and gives them phases. */
  public Gate monomial(List<Integer> targets) {
    int size = 1 << targets.size();
    List<Integer> columns = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(columns, random);
    Complex[] entries = new Complex[size * size];
    Arrays.setAll(entries, i -> columns.get(i / size) == i % size ? phase() : Complex.ZERO);
    return new Gate.Unitary(Matrix.of(entries), targets, 0);
  }

  public Gate diagonal(List<Integer> targets) {
    return new Gate.Diagonal(
        Stream.generate(this::phase).limit(1L << targets.size()).toList(), targets, 0);
  }

  /** Returns the gate as it is, with a few controls, or with up to every other qubit as one. */
  public Gate sometimesControlled(Gate gate) {
    return switch (below(8)) {
      case 0, 1 -> controlled(gate, 1);
      case 2 -> controlled(gate, 2);
      case 3 -> controlled(gate, 1 + qubit());
      default -> gate;
    };
  }

  /** Adds {@code count} controls, or as many as there are free qubits. */
  public Gate controlled(Gate gate, int count) {
    return gate.controlled(
        distinct(qubits).stream()
            .mapToLong(qubit -> 1L << qubit)
            .filter(bit -> (gate.support() & bit) == 0)
            .limit(count)
            .sum());
  }

  /** Returns a Pauli string of any length, more often a short one. */
  public PauliString string() {
    return string(below(2) == 0 ? 1 + below(3) : below(qubits + 1));
  }

  public PauliString string(int length) {
    PauliString string = PauliString.IDENTITY;
    for (int qubit : distinct(length)) {
      string = string.with(Pauli.values()[1 + below(3)], qubit);
    }
    return string;
  }

  /** Returns a string with the same X mask, which may or may not commute with the given one. */
  public PauliString sharingXMask(PauliString string) {
    long zMask = random.nextLong() & ((1L << qubits) - 1);
    return new PauliString(string.xMask(), below(2) == 0 ? zMask : zMask & string.xMask());
  }

  /** Returns an observable in which many terms share an X mask and some repeat. */
  public PauliSum sum(int length) {
    List<PauliTerm> terms = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      PauliString earlier = i == 0 ? PauliString.IDENTITY : terms.get(below(i)).string();
      PauliString string =
          switch (below(8)) {
            case 0 -> earlier;
            case 1, 2, 3 -> sharingXMask(earlier);
            default -> string();
          };
      terms.add(new PauliTerm(random.nextDouble(-1, 1), string));
    }
    return new PauliSum(terms);
  }

  private Complex phase() {
    return Complex.phase(angle());
  }

  /** Orthonormalises Gaussian rows, twice over so that no rounding is left. */
  private Matrix unitary(int size) {
    Complex[][] rows = new Complex[size][size];
    for (int r = 0; r < size; r++) {
      Complex[] row = rows[r];
      Arrays.setAll(row, k -> new Complex(random.nextGaussian(), random.nextGaussian()));
      for (int step = 0; step < 2 * r; step++) {
        Complex[] earlier = rows[step % r];
        Complex overlap = inner(earlier, row);
        Arrays.setAll(row, k -> row[k].minus(earlier[k].times(overlap)));
      }
      double scale = 1 / Math.sqrt(inner(row, row).re());
      Arrays.setAll(row, k -> row[k].times(scale));
    }
    return Matrix.of(Arrays.stream(rows).flatMap(Arrays::stream).toArray(Complex[]::new));
  }

  private static Complex inner(Complex[] left, Complex[] right) {
    Complex sum = Complex.ZERO;
    for (int k = 0; k < left.length; k++) {
      sum = sum.plus(left[k].conjugate().times(right[k]));
    }
    return sum;
  }
}
