package io.sparket.library.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** Pieces of the messages that readers give. */
public final class Wording {
  private static final int LONGEST_QUOTE = 40;

  private Wording() {}

  /** Quotes a word of a file, cut short if it is long. */
  public static String quote(String word) {
    return "'"
        + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word)
        + "'";
  }

  /** Returns "1 qubit" or "2 qubits". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Suggests a known name that differs in case or by one slip, else gives {@code otherwise}. */
  public static String didYouMean(String word, Collection<String> known, String otherwise) {
    String typed = word.toLowerCase(Locale.ROOT);
    String near = null;
    for (String name : new TreeSet<>(known)) {
      if (name.equalsIgnoreCase(word)) {
        return "Did you mean " + quote(name) + "?";
      }
      if (near == null
          && typed.length() > 2
          && isOneSlipApart(typed, name.toLowerCase(Locale.ROOT))) {
        near = name;
      }
    }
    return near == null ? otherwise : "Did you mean " + quote(near) + "? " + otherwise;
  }

  /** A slip adds, drops or changes a letter, or exchanges two neighbours. */
  private static boolean isOneSlipApart(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int head = 0;
    while (head < shorter && a.charAt(head) == b.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
      tail++;
    }
    int differing = Math.max(a.length(), b.length()) - head - tail;
    return differing <= 1
        || (differing == 2
            && a.length() == b.length()
            && a.charAt(head) == b.charAt(head + 1)
            && a.charAt(head + 1) == b.charAt(head));
  }
}
