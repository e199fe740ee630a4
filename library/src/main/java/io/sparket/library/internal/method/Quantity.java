package io.sparket.library.internal.method;

import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.internal.extension.PauliFactor;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.job.SettingException;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What an observable stands for, before the register's width is known. */
public sealed interface Quantity extends Serializable {
  /** Returns the name that the user gave. */
  String name();

  /** A Pauli string, which may be on qubits above 62. */
  record Factors(String name, List<PauliFactor> factors) implements Quantity {}

  /** Any operator. */
  record Sum(String name, PauliSum operator) implements Quantity {}

  /** One of the named observables; some are along an axis. */
  record Word(String name, Meaning meaning, Pauli axis) implements Quantity {}

  /** The named observables. */
  enum Meaning {
    ENERGY,
    RETURN_PROBABILITY,
    ENTROPY,
    MAGNETISATION,
    STAGGERED_MAGNETISATION,
    SITES,
    CORRELATIONS;

    boolean hasAxis() {
      return this != ENERGY && this != RETURN_PROBABILITY && this != ENTROPY;
    }
  }

  /** Reads a word or a Pauli string. */
  static Quantity parse(String text) {
    return text.strip().matches("(?i)(?![IXYZ]+$)[A-Z_-]{2,}") ? word(text) : factors(text);
  }

  private static Quantity word(String text) {
    String word = Wording.spelling(text.strip()).replace("zation", "sation");
    String stem = word.replaceFirst("-[xyz]$", "");
    String axis = stem.equals(word) ? "z" : word.substring(stem.length() + 1);
    for (Meaning meaning : Meaning.values()) {
      if (Wording.spelling(meaning.name()).equals(meaning.hasAxis() ? stem : word)) {
        return new Word(text, meaning, Pauli.valueOf(axis.toUpperCase(Locale.ROOT)));
      }
    }
    throw refusal(
        text,
        " is unknown; write a Pauli string such as 'Z0 X3', or energy, return-probability, entropy,"
            + " magnetisation, staggered-magnetisation, sites or correlations; the last four also"
            + " take -x or -y");
  }

  private static Quantity factors(String text) {
    if (text.isBlank()) {
      throw refusal(text, " is empty; write a Pauli string such as 'Z0 X3'");
    }
    List<PauliFactor> factors;
    try {
      factors = PauliFactor.parseAll(text.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException malformed) {
      throw refusal(text, ": " + malformed.getMessage());
    }
    Set<Integer> seen = new HashSet<>();
    for (PauliFactor factor : factors) {
      if (!seen.add(factor.qubit())) {
        throw refusal(text, ": qubit " + factor.qubit() + " appears twice; name it once");
      }
    }
    return new Factors(text, factors);
  }

  private static SettingException refusal(String text, String cause) {
    return new SettingException("observe", "`observe` '" + text + "'" + cause);
  }

  /** Returns a refusal that begins with this quantity's setting and name. */
  default SettingException refusal(String cause) {
    return this instanceof Sum
        ? new SettingException("observable", "`observable` " + name() + cause)
        : refusal(name(), cause);
  }
}
