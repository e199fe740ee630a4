package io.sparket.library.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** Numbers as the 64-bit words that a checkpoint keeps, and back. */
public final class Words {
  private Words() {}

  /** Returns the bits of each number. */
  public static long[] ofReals(double... reals) {
    return Arrays.stream(reals).mapToLong(Double::doubleToLongBits).toArray();
  }

  /** Undoes {@link #ofReals}. */
  public static double[] toReals(long[] words) {
    return Arrays.stream(words).mapToDouble(Double::longBitsToDouble).toArray();
  }

  /** Returns several arrays as one, each after its length. */
  public static long[] joined(long[]... parts) {
    return Arrays.stream(parts)
        .flatMapToLong(part -> LongStream.concat(LongStream.of(part.length), Arrays.stream(part)))
        .toArray();
  }

  /** Undoes {@link #joined}. */
  public static List<long[]> parted(long[] words) {
    List<long[]> parts = new ArrayList<>();
    for (int at = 0; at < words.length; at += 1 + (int) words[at]) {
      parts.add(Arrays.copyOfRange(words, at + 1, at + 1 + (int) words[at]));
    }
    return parts;
  }

  /** Returns each character of a text. */
  static long[] ofText(String text) {
    return text.chars().asLongStream().toArray();
  }

  /** Undoes {@link #ofText}. */
  static String toText(long[] words) {
    return new String(Arrays.stream(words).mapToInt(word -> (int) word).toArray(), 0, words.length);
  }
}
