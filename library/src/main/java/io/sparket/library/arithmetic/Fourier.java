package io.sparket.library.arithmetic;

import static io.sparket.library.Ops.h;
import static io.sparket.library.Ops.r1Frac;
import static io.sparket.library.Ops.swap;

import io.sparket.library.BigEndian;
import io.sparket.library.LittleEndian;
import io.sparket.library.Operation;
import io.sparket.library.internal.Require;

/**
 * The quantum Fourier transform on n qubits: |x⟩ → 2^(−n/2) Σ_y e^(+2πixy/2^n)|y⟩.
 *
 * <p>Input and output have the same bit order. It takes n Hadamards, n(n−1)/2 controlled phases,
 * ⌊n/2⌋ swaps and no scratch qubit. See Coppersmith, arXiv:quant-ph/0201067.
 */
public final class Fourier {
  private Fourier() {}

  /**
   * Returns the transform of a big-endian integer.
   *
   * @throws IllegalArgumentException if the register is empty
   */
  public static Operation qft(BigEndian register) {
    return approximateQft(register.size(), register);
  }

  /** Returns the transform of a little-endian integer. */
  public static Operation qft(LittleEndian register) {
    return qft(register.toBigEndian());
  }

  /**
   * Returns the transform without its rotations finer than 2π/2^order. It is within 2πn/2^order of
   * the exact one in the spectral norm, and equals it at order n. Orders 0 and 1 both leave only
   * the Hadamards and the swaps.
   *
   * @throws IllegalArgumentException unless the order is from 0 to n
   */
  public static Operation approximateQft(int order, BigEndian register) {
    int n = register.size();
    requireQubits(n);
    if (order < 0 || order > n) {
      throw new IllegalArgumentException(
          "the order of a transform on %d qubits must be from 0 to %d, but is %d"
              .formatted(n, n, order));
    }
    Operation reversal =
        Operation.sequence(n / 2, i -> swap(register.get((int) i), register.get(n - 1 - (int) i)));
    return Operation.sequence(n, i -> digit((int) i, order, register))
        .then(reversal)
        .onQubits(register.qubits());
  }

  /** Returns the approximate transform of a little-endian integer. */
  public static Operation approximateQft(int order, LittleEndian register) {
    return approximateQft(order, register.toBigEndian());
  }

  /**
   * Returns min(n, ⌈log₂(n/ε)⌉ + 3), at least 1: an order whose error on n qubits is below ε.
   *
   * @throws IllegalArgumentException unless both are positive and finite
   */
  public static int orderFor(int qubits, double error) {
    requireQubits(qubits);
    Require.positive(error, "error");
    int order = 1;
    while (order < qubits && Math.scalb(error, order - 3) < qubits) {
      order++;
    }
    return order;
  }

  private static Operation digit(int i, int order, BigEndian register) {
    int rotations = Math.max(0, Math.min(order, register.size() - i) - 1);
    return h(register.get(i))
        .then(
            Operation.sequence(
                rotations,
                step -> {
                  int distance = (int) step + 1;
                  return r1Frac(1, distance, register.get(i))
                      .controlled(register.get(i + distance));
                }));
  }

  private static void requireQubits(int count) {
    if (count < 1) {
      throw new IllegalArgumentException(
          "a Fourier transform needs at least 1 qubit, but has " + count);
    }
  }
}
