package io.sparket.library.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Pieces of the messages that readers give. */
public final class Wording {
  private static final int LONGEST_QUOTE = 40;
  private static final int LONGEST_COMPARED = 100;

  private Wording() {}

  /** Quotes a word of a file, cut short if it is long. */
  public static String quote(String word) {
    return "'"
        + printable(word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word)
        + "'";
  }

  /** Keeps a file's escape codes away from the terminal, and every character in its column. */
  public static String printable(String quoted) {
    char[] characters = quoted.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  /** Returns a choice as the documentation spells it: in lower case, with dashes. */
  public static String spelling(String choice) {
    return choice.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns "1 qubit" or "2 qubits". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Suggests a known name that differs in case or by one slip, else gives {@code otherwise}. */
  public static String didYouMean(String word, Collection<String> known, String otherwise) {
    Optional<String> near = nearest(word, new TreeSet<>(known), word.length() > 2 ? 1 : 0);
    if (near.isEmpty()) {
      return otherwise;
    }
    String question = "Did you mean " + quote(near.get()) + "?";
    return near.get().equalsIgnoreCase(word) ? question : question + " " + otherwise;
  }

  /** Suggests the nearest of a few known names, and lists them all. */
  public static String choices(String word, Collection<String> known) {
    return nearest(word, known).map(name -> "Did you mean " + quote(name) + "? ").orElse("")
        + "The choices are: "
        + printable(String.join(", ", known))
        + ".";
  }

  /** Returns the known name that is the fewest slips from a word, unless none is like it. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    return nearest(word, known, Math.min(word.length(), LONGEST_QUOTE) / 2 + 1);
  }

  private static Optional<String> nearest(String word, Collection<String> known, int mostSlips) {
    String typed = word.toLowerCase(Locale.ROOT);
    String best = null;
    int fewest = mostSlips + 1;
    for (String name : known) {
      if (typed.length() <= LONGEST_COMPARED && Math.abs(name.length() - typed.length()) < fewest) {
        int slips = slips(typed, name.toLowerCase(Locale.ROOT));
        if (slips < fewest && slips < Math.max(name.length(), typed.length())) {
          best = name;
          fewest = slips;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A slip adds, drops or changes a letter, or exchanges two neighbours. */
  private static int slips(String a, String b) {
    int[][] slips = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          slips[i][j] = i + j;
          continue;
        }
        int changed = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        slips[i][j] = Math.min(changed, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
        }
      }
    }
    return slips[a.length()][b.length()];
  }
}
