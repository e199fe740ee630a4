package io.sparket.library.internal.tree;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A value of a JSON or YAML file, with its place. In each method that takes it, {@code what} names
 * the value for the refusal that a wrong one gets.
 */
public sealed interface Node {
  SourceText source();

  int offset();

  default RefusalException refusal(String cause, String suggestion) {
    return source().refusal(offset(), cause, suggestion);
  }

  default Mapping mapping(String what) {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    throw refusal(what + " must be a map", "Write keys with their values, as in {key: value}.");
  }

  default Sequence sequence(String what) {
    if (this instanceof Sequence sequence) {
      return sequence;
    }
    throw refusal(what + " must be a list", "Write its items in brackets, as in [1, 2].");
  }

  default Scalar scalar(String what) {
    if (this instanceof Scalar scalar) {
      return scalar;
    }
    throw refusal(what + " must be a single value", "Write a number or a word, not a list or map.");
  }

  /**
   * A number, word or string as it was written: 0011 and "no" stay text until they are asked for.
   */
  record Scalar(SourceText source, int offset, String text, boolean quoted) implements Node {
    public boolean isNull() {
      return !quoted && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
    }

    public double real(String what) {
      return NumberText.real(text)
          .orElseThrow(() -> wrong(what, "a finite number", "Write it as in -0.5 or 1e-3."));
    }

    public long whole(String what) {
      return NumberText.whole(text)
          .orElseThrow(() -> wrong(what, "a whole number", "Write it in digits, as in 12."));
    }

    public boolean truth(String what) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "true", "yes", "on" -> true;
        case "false", "no", "off" -> false;
        default -> throw wrong(what, "true or false", "Write one of the two.");
      };
    }

    private RefusalException wrong(String what, String kind, String suggestion) {
      String found = text.isEmpty() ? "empty" : Wording.quote(text);
      return refusal(what + " must be " + kind + ", but is " + found, suggestion);
    }
  }

  /** A list. */
  record Sequence(SourceText source, int offset, List<Node> items) implements Node {}

  /** A key with its value. */
  record Entry(Scalar key, Node value) {}

  /** A map, in file order, whose keys all differ. */
  record Mapping(SourceText source, int offset, List<Entry> entries) implements Node {
    public Optional<Node> get(String key) {
      for (Entry entry : entries) {
        if (entry.key().text().equals(key)) {
          return Optional.of(entry.value());
        }
      }
      return Optional.empty();
    }

    public Node require(String key) {
      return get(key)
          .orElseThrow(
              () ->
                  refusal(
                      "the key " + Wording.quote(key) + " is missing from the map that starts here",
                      "Add it, or check its spelling and indentation."));
    }

    /** Refuses any other key at its line, with the nearest valid one. */
    public void allowOnly(Collection<String> keys) {
      for (Entry entry : entries) {
        String key = entry.key().text();
        if (!keys.contains(key)) {
          throw entry
              .key()
              .refusal("unknown key " + Wording.quote(key), Wording.choices(key, keys));
        }
      }
    }
  }
}
