package io.sparket.driver.internal.settings;

import io.sparket.driver.internal.settings.Key.Kind;
import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.text.NumberText;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.internal.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** Checks the keys and values of a spec or a JSON request against its verb's vocabulary. */
public final class KeyReader {
  /** Sets nothing: it only makes more points, each with its own random stream. */
  public static final String REPEAT = "repeat";

  private final Vocabulary vocabulary;
  private final Map<String, Node> places = new LinkedHashMap<>();

  public KeyReader(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** Returns the verb that a spec or a request names. */
  public static String verb(Node.Mapping root, List<String> verbs) {
    Optional<Node> node = root.get("verb");
    if (node.isEmpty()) {
      for (Node.Entry entry : root.entries()) {
        String key = entry.key().text();
        if (!Wording.didYouMean(key, List.of("verb"), "").isEmpty()) {
          throw entry.key().refusal("unknown key " + Wording.quote(key), "Did you mean 'verb'?");
        }
      }
      throw root.refusal(
          "there is no 'verb'", "Add it, with one of " + String.join(", ", verbs) + ".");
    }
    String verb = node.get().scalar("verb").text();
    if (!verbs.contains(verb)) {
      throw node.get()
          .refusal("the verb cannot be " + Wording.quote(verb), Wording.choices(verb, verbs));
    }
    return verb;
  }

  /** Returns where each key that has been read first stands. */
  public Map<String, Node> places() {
    return places;
  }

  public Key key(String name) {
    Kind kind = name.equals(REPEAT) ? Kind.WHOLE : Kind.PARAMETER;
    return vocabulary.keys().getOrDefault(name, Key.of(kind));
  }

  /** Returns a mapping's values by key, with {@code model: {h: 1}} as {@code model.h: 1}. */
  public Map<String, Node> flatten(Node.Mapping mapping, List<String> sections) {
    requireKnown(mapping, sections);
    Map<String, Node> flat = new LinkedHashMap<>();
    for (Node.Entry entry : mapping.entries()) {
      String name = entry.key().text();
      boolean group =
          vocabulary.groups().contains(name)
              && (entry.value() instanceof Node.Mapping || !vocabulary.keys().containsKey(name));
      if (group) {
        for (Node.Entry member : members(name, entry.value()).entries()) {
          put(flat, name + "." + member.key().text(), member);
        }
      } else if (!sections.contains(name)) {
        put(flat, name, entry);
      }
    }
    return flat;
  }

  private Node.Mapping members(String group, Node value) {
    if (value instanceof Node.Mapping members) {
      return members;
    }
    throw value.refusal(
        "'" + group + "' takes parameters with their values",
        "Write %s: {NAME: VALUE}. What the points work on goes under '%s'."
            .formatted(group, vocabulary.input()));
  }

  private void put(Map<String, Node> flat, String name, Node.Entry entry) {
    if (flat.put(name, entry.value()) != null) {
      throw entry.key().refusal(Wording.quote(name) + " is set twice", "Remove one of the two.");
    }
    places.putIfAbsent(name, entry.key());
  }

  private void requireKnown(Node.Mapping mapping, List<String> sections) {
    List<String> known = new ArrayList<>(sections);
    known.addAll(vocabulary.keys().keySet());
    known.addAll(vocabulary.groups());
    if (sections.isEmpty()) {
      known.add(REPEAT);
    }
    for (Node.Entry entry : mapping.entries()) {
      String name = entry.key().text();
      if (vocabulary.commandLine().contains(name) && !sections.contains(name)) {
        throw entry
            .key()
            .refusal(
                "'" + name + "' holds for the whole sweep, so it is no key of a point",
                "Give --" + name + " on the command line.");
      }
      if (name.equals("seed") && sections.isEmpty()) {
        throw entry
            .key()
            .refusal(
                "each point gets a seed of its own from the one at the top of the spec",
                "For more samples sweep 'repeat'; for a model's disorder, 'model.seed'.");
      }
      boolean member = vocabulary.groups().stream().anyMatch(g -> name.matches(g + "\\..+"));
      if (!member && !known.contains(name)) {
        throw entry.key().refusal("unknown key " + Wording.quote(name), advice(name, known));
      }
    }
  }

  private String advice(String name, List<String> known) {
    int dot = name.indexOf('.');
    List<String> members =
        vocabulary.groups().stream().map(group -> group + "." + name.substring(dot + 1)).toList();
    if (dot >= 0 && !members.isEmpty()) {
      return Wording.choices(name, members);
    }
    return Wording.choices(name, known)
        + members.stream()
            .limit(1)
            .map(key -> "\n  A parameter is written as in " + Wording.quote(key) + ".")
            .collect(Collectors.joining());
  }

  /** Returns what one point sets, given its flattened keys. */
  public Settings settings(Map<String, Node> flat) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    flat.forEach((name, node) -> values.put(name, values(name, node)));
    return new Settings(values);
  }

  /** Returns the values of a key at one point. */
  public List<String> values(String name, Node node) {
    if (node instanceof Node.Sequence sequence && key(name).repeatable()) {
      return sequence.items().stream().map(item -> value(name, item)).toList();
    }
    return List.of(value(name, node));
  }

  private String value(String name, Node node) {
    if (!(node instanceof Node.Scalar scalar)) {
      throw node.refusal(
          Wording.quote(name) + " takes one value here",
          "To sweep it in a spec, move it under 'grid'.");
    }
    if (scalar.isNull()) {
      throw node.refusal(Wording.quote(name) + " has no value", "Give one, or remove the key.");
    }
    return key(name).kind() == Kind.SWITCH
        ? String.valueOf(scalar.truth(name))
        : checked(name, scalar.text(), node);
  }

  /** Returns a value in one spelling, so that 1.0 for 1 is no change of the spec. */
  public String checked(String name, String text, Node place) {
    Key key = key(name);
    OptionalLong whole = NumberText.whole(text);
    OptionalDouble real = NumberText.real(text);
    String value = text;
    if (key.kind() == Kind.WHOLE) {
      value = String.valueOf(whole.orElseThrow(() -> notA("whole number", name, text, place)));
    } else if (key.kind() == Kind.REAL) {
      value = String.valueOf(real.orElseThrow(() -> notA("number", name, text, place)));
    } else if (key.kind() == Kind.SWITCH) {
      throw notA("choice of true or false", name, text, place);
    }
    if (!key.choices().isEmpty() && !key.choices().contains(Wording.spelling(value))) {
      throw place.refusal(
          Wording.quote(name) + " cannot be " + Wording.quote(text),
          Wording.choices(value, key.choices()));
    }
    return value;
  }

  private static RefusalException notA(String kind, String name, String text, Node place) {
    return place.refusal(
        Wording.quote(name) + " takes a " + kind + ", but is " + Wording.quote(text),
        "Correct the value; a decimal mark is a point, as in 0.5.");
  }
}
