package io.sparket.kernels.internal.extension;

import io.sparket.kernels.Pauli;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** One factor of a Pauli string as it is written, on a qubit of any number. */
public record PauliFactor(Pauli pauli, int qubit) implements Serializable {
  /**
   * Reads factors such as {@code "Z0 X3"}. Blank text and a lone {@code "I"} have none.
   *
   * @throws IllegalArgumentException if a factor is malformed
   */
  public static List<PauliFactor> parseAll(String text) {
    String words = text.strip();
    if (words.isEmpty() || words.equals("I")) {
      return List.of();
    }
    List<PauliFactor> factors = new ArrayList<>();
    for (String word : words.split("\\s+", -1)) {
      if (!word.matches("[IXYZ][0-9]{1,9}")) {
        throw new IllegalArgumentException(
            "'"
                + word
                + "' is not a Pauli factor; write X, Y or Z and a qubit number, with spaces"
                + " between factors, as in 'Z0 X3'");
      }
      factors.add(
          new PauliFactor(
              Pauli.valueOf(word.substring(0, 1)), Integer.parseInt(word.substring(1))));
    }
    return List.copyOf(factors);
  }
}
