package io.sparket.library.internal.circuit;

import io.sparket.library.internal.classical.Conversions;
import io.sparket.library.internal.classical.Memory;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Spells counts keys. Only some bits vary, so they are numbered densely as slots; a higher slot
 * stands further left, and keys therefore sort as the numbers that their slots spell.
 */
final class KeyFormat {
  private final List<BitRegister> registers;
  private final byte[] blank;
  private final int[] columns;

  KeyFormat(List<BitRegister> registers) {
    this.registers = registers;
    int width = -1;
    int slots = 0;
    for (BitRegister register : registers) {
      width += register.size() == 0 ? 0 : register.size() + 1;
      slots += register.varying().cardinality();
    }
    blank = new byte[width];
    Arrays.fill(blank, (byte) ' ');
    columns = new int[slots];
    int slot = 0;
    int column = width - 1;
    for (BitRegister register : registers) {
      for (int bit = 0; bit < register.size(); bit++, column--) {
        blank[column] = '0';
        if (register.varying().get(bit)) {
          columns[slot++] = column;
        }
      }
      column -= register.size() == 0 ? 0 : 1;
    }
  }

  int slots() {
    return columns.length;
  }

  /** Returns each slot of a finished branch: 0, 1, or the complement of a simulator's qubit. */
  int[] cells(Memory memory, QubitMap qubits) {
    int[] cells = new int[columns.length];
    int slot = 0;
    for (BitRegister register : registers) {
      int[] bits = Conversions.lowestBits(memory.get(register.variable()), register.size()).cells();
      BitSet varying = register.varying();
      for (int bit = varying.nextSetBit(0); bit >= 0; bit = varying.nextSetBit(bit + 1)) {
        if (bits[bit] >= 0) {
          cells[slot] = bits[bit];
        } else if (qubits.of(~bits[bit]) != QubitMap.IDLE) {
          cells[slot] = ~qubits.of(~bits[bit]);
        }
        slot++;
      }
    }
    return cells;
  }

  /** Returns the key whose slot j is bit j of a number. */
  String key(long slots) {
    byte[] key = blank.clone();
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      key[columns[Long.numberOfTrailingZeros(rest)]] = '1';
    }
    return new String(key, StandardCharsets.ISO_8859_1);
  }

  /** Returns the key of a shot that drew a basis state, however many slots there are. */
  String key(int[] cells, long sample) {
    byte[] key = blank.clone();
    for (int slot = 0; slot < cells.length; slot++) {
      if (cells[slot] == 1 || (cells[slot] < 0 && (sample >>> ~cells[slot] & 1) != 0)) {
        key[columns[slot]] = '1';
      }
    }
    return new String(key, StandardCharsets.ISO_8859_1);
  }
}
