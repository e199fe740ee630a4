package io.sparket.library.internal.circuit;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Spells counts keys. Only measured bits vary, so they are numbered densely as slots; a higher slot
 * stands further left, and keys therefore sort as the numbers that their slots spell.
 */
final class KeyFormat {
  private final byte[] blank;
  private final int[] bits;
  private final int[] columns;

  KeyFormat(Program program) {
    List<Register> registers = program.registers();
    int width = -1;
    for (Register register : registers) {
      width += register.size() == 0 ? 0 : register.size() + 1;
    }
    blank = new byte[width];
    Arrays.fill(blank, (byte) ' ');
    bits = new int[program.measuredBits().cardinality()];
    columns = new int[bits.length];
    int slot = 0;
    int column = width - 1;
    for (Register register : registers) {
      for (int bit = register.first(); bit < register.end(); bit++, column--) {
        blank[column] = '0';
        if (program.measuredBits().get(bit)) {
          bits[slot] = bit;
          columns[slot++] = column;
        }
      }
      column -= register.size() == 0 ? 0 : 1;
    }
  }

  int slots() {
    return bits.length;
  }

  int bit(int slot) {
    return bits[slot];
  }

  /** Returns the key whose slot j is bit j of a number. */
  String key(long slots) {
    byte[] key = blank.clone();
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      key[columns[Long.numberOfTrailingZeros(rest)]] = '1';
    }
    return new String(key, StandardCharsets.ISO_8859_1);
  }

  /** Returns the key of one shot, however many slots there are. */
  String key(ClassicalState state, long sample) {
    byte[] key = blank.clone();
    for (int slot = 0; slot < bits.length; slot++) {
      if (state.value(bits[slot], sample)) {
        key[columns[slot]] = '1';
      }
    }
    return new String(key, StandardCharsets.ISO_8859_1);
  }
}
