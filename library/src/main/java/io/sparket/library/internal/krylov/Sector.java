package io.sparket.library.internal.krylov;

import io.sparket.library.internal.Masks;
import java.io.Serializable;
import java.util.stream.LongStream;

/** The basis states among which a ground state is sought. */
public sealed interface Sector extends Serializable {
  /** Returns one of them: the best guess, if there is one. */
  long reference();

  /** Returns flips of qubits whose combinations lead from the reference to all the others. */
  long[] flips(ShiftedOperator hamiltonian);

  /** Tells whether a basis state that the flips lead to is known to belong without a search. */
  boolean surelyHolds(long basisState);

  /** All basis states. Qubits that the Hamiltonian leaves alone stay 0. */
  record Everything() implements Sector {
    @Override
    public long reference() {
      return 0;
    }

    @Override
    public long[] flips(ShiftedOperator hamiltonian) {
      return Masks.bits(hamiltonian.rest().support()).toArray();
    }

    @Override
    public boolean surelyHolds(long basisState) {
      return true;
    }
  }

  /** The basis states that have as many ones as the reference under each of some disjoint masks. */
  record Occupations(long reference, long[] masks) implements Sector {
    @Override
    public long[] flips(ShiftedOperator hamiltonian) {
      return LongStream.of(masks)
          .filter(mask -> (reference & mask) != 0 && (reference & mask) != mask)
          .flatMap(mask -> Masks.bits(mask).map(b -> b ^ Long.lowestOneBit(mask)))
          .toArray();
    }

    @Override
    public boolean surelyHolds(long basisState) {
      for (long mask : masks) {
        if (Long.bitCount(basisState & mask) != Long.bitCount(reference & mask)) {
          return false;
        }
      }
      return true;
    }
  }

  /** The basis states that a chain of the Hamiltonian's matrix elements links to the reference. */
  record Reachable(long reference) implements Sector {
    @Override
    public long[] flips(ShiftedOperator hamiltonian) {
      return hamiltonian.flips();
    }

    @Override
    public boolean surelyHolds(long basisState) {
      return basisState == reference;
    }
  }
}
