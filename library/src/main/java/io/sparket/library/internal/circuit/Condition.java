package io.sparket.library.internal.circuit;

import java.math.BigInteger;
import java.util.BitSet;

/**
 * A comparison of measured bits with a number.
 *
 * @param bits the bits read; the first has weight 1
 * @param value the number, of any width
 * @param equal whether the condition asks for equality or for its opposite
 */
public record Condition(Register bits, BigInteger value, boolean equal) {
  boolean holds(BitSet ones) {
    boolean same = value.bitLength() <= bits.size();
    for (int i = 0; same && i < bits.size(); i++) {
      same = ones.get(bits.first() + i) == value.testBit(i);
    }
    return same == equal;
  }
}
