package io.sparket.library.arithmetic;

import static io.sparket.library.Ops.r1Frac;
import static io.sparket.library.arithmetic.Fourier.qft;

import io.sparket.library.Lists;
import io.sparket.library.LittleEndian;
import io.sparket.library.Operation;

/**
 * Addition modulo 2^n, where n is the width of the target, done in the Fourier basis.
 *
 * <p>Each operation takes O(n²) gates and no scratch qubit, and its adjoint subtracts. See Draper,
 * arXiv:quant-ph/0008033.
 */
public final class Arithmetic {
  private Arithmetic() {}

  /** Returns |b⟩ → |(b + c) mod 2^n⟩, for a constant c of either sign. */
  public static Operation add(long constant, LittleEndian target) {
    return Operation.within(qft(target), addPhase(constant, target)).onQubits(target.qubits());
  }

  /**
   * Returns Draper's adder, |a⟩|b⟩ → |a⟩|(a + b) mod 2^n⟩: n(n+1)/2 controlled phases between two
   * Fourier transforms.
   *
   * @throws IllegalArgumentException if the widths differ
   */
  public static Operation add(LittleEndian addend, LittleEndian target) {
    if (addend.size() != target.size()) {
      throw new IllegalArgumentException(
          "the registers must have the same width, but have %d and %d qubits"
              .formatted(addend.size(), target.size()));
    }
    return multiplyAdd(1, addend, target);
  }

  /**
   * Returns φAdd(c), which adds a constant to a register that is already Fourier transformed: |y⟩ →
   * e^(2πicy/2^n)|y⟩. It takes n phase gates, so several additions can share one transform.
   */
  public static Operation addPhase(long constant, LittleEndian target) {
    return addShiftedPhase(constant, 0, target).onQubits(target.qubits());
  }

  /** Returns |x⟩|b⟩ → |x⟩|(b + cx) mod 2^n⟩, for any constant c and any width of x. */
  public static Operation multiplyAdd(long constant, LittleEndian factor, LittleEndian target) {
    Operation phases =
        Operation.sequence(
            Math.min(factor.size(), target.size()),
            i -> addShiftedPhase(constant, (int) i, target).controlled(factor.get((int) i)));
    return Operation.within(qft(target), phases)
        .onQubits(Lists.concat(factor.qubits(), target.qubits()));
  }

  /** Returns φAdd(2^shift·c) without the top qubits, which it would turn by whole circles. */
  private static Operation addShiftedPhase(long constant, int shift, LittleEndian target) {
    int width = target.size() - shift;
    return Operation.sequence(
        width, j -> r1Frac(constant, width - 1 - (int) j, target.get((int) j)));
  }
}
