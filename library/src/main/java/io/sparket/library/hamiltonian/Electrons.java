package io.sparket.library.hamiltonian;

import java.io.Serializable;

/**
 * The numbers of electrons of each spin. Qubit 2p is orbital p with spin up, and qubit 2p + 1 the
 * same with spin down.
 *
 * @param up the electrons with spin up (alpha)
 * @param down the electrons with spin down (beta)
 */
public record Electrons(int up, int down) implements Serializable {
  /** The mask of the qubits with spin up. */
  public static final long UP_QUBITS = 0x5555_5555_5555_5555L;

  /** The mask of the qubits with spin down. */
  public static final long DOWN_QUBITS = 0x2AAA_AAAA_AAAA_AAAAL;

  /** Rejects a negative number. */
  public Electrons {
    if (up < 0 || down < 0) {
      throw new IllegalArgumentException("a negative number of electrons: " + up + ", " + down);
    }
  }

  /**
   * Tells whether some orbitals can hold this many electrons, with {@code spin} more up than down.
   */
  static boolean fit(long total, long spin, int orbitals) {
    return total >= 0
        && total <= 2L * orbitals
        && spin >= -total
        && spin <= total
        && (total + spin) % 2 == 0
        && total + Math.abs(spin) <= 2L * orbitals;
  }

  /** Splits electrons that {@link #fit}. */
  static Electrons of(long total, long spin) {
    return new Electrons((int) ((total + spin) / 2), (int) ((total - spin) / 2));
  }

  /** Tells whether a basis state has these electrons. */
  public boolean contains(long basisIndex) {
    return Long.bitCount(basisIndex & UP_QUBITS) == up
        && Long.bitCount(basisIndex & DOWN_QUBITS) == down;
  }
}
