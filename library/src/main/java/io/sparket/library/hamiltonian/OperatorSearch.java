package io.sparket.library.hamiltonian;

import io.sparket.library.internal.text.Wording;
import io.sparket.library.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the operators in a JSON file, and the one that is meant. */
final class OperatorSearch {
  private static final int MOST_NAMED = 12;
  private static final int LONGEST_PATH = 100;

  private OperatorSearch() {}

  /** A value, with the keys and list positions that lead to it. */
  private record Place(Node node, String name, @Nullable Place parent, int depth) {
    Place child(Node child, String childName) {
      return new Place(child, childName, depth == 0 ? null : this, depth + 1);
    }

    String path() {
      return parent == null ? name : parent.path() + "." + name;
    }

    /** Tells whether a dotted key is the end of the path, or with {@code whole} all of it. */
    boolean matches(String key, boolean whole) {
      if (key.equals(name)) {
        return !whole || parent == null;
      }
      int dot = key.length() - name.length() - 1;
      return parent != null
          && key.startsWith(".", dot)
          && key.endsWith(name)
          && parent.matches(key.substring(0, dot), whole);
    }
  }

  static Node choose(Node root, Optional<String> key) {
    List<Place> found = new ArrayList<>();
    collect(new Place(root, "", null, 0), found);
    if (found.isEmpty()) {
      throw root.refusal(
          "there are no Pauli labels with coefficients in this file",
          "Write a map such as {\"IXZ\": 0.5}, or a list such as [[\"IXZ\", 0.5]].");
    }
    if (found.get(0).depth() == 0) {
      return root;
    }
    List<Place> meant = key.isPresent() ? keyed(found, key.get()) : obvious(found);
    if (meant.size() == 1) {
      return meant.get(0).node();
    }
    String cause =
        meant.isEmpty()
            ? "no operator has the key "
                + Wording.quote(key.orElse(""))
                + "; there is "
                + names(found)
            : "several operators could be meant: " + names(meant);
    throw root.source().refusal(cause, "Choose one with `key` NAME, or as FILE#NAME.");
  }

  /** One damaged term does not hide an operator, which is then refused at that term. */
  private static void collect(Place place, List<Place> found) {
    long terms = LabelTreeReader.termsIn(place.node());
    int before = found.size();
    if (place.node() instanceof Node.Sequence list && 2 * terms < list.items().size()) {
      for (int i = 0; i < list.items().size(); i++) {
        collect(place.child(list.items().get(i), Integer.toString(i)), found);
      }
    } else if (place.node() instanceof Node.Mapping map && 2 * terms < map.entries().size()) {
      map.entries()
          .forEach(entry -> collect(place.child(entry.value(), entry.key().text()), found));
    }
    if (terms > 0 && found.size() == before) {
      found.add(place);
    }
  }

  private static List<Place> keyed(List<Place> found, String key) {
    List<Place> exact = found.stream().filter(place -> place.matches(key, true)).toList();
    if (!exact.isEmpty()) {
      return exact;
    }
    return found.stream().filter(place -> isWithin(place, key)).toList();
  }

  private static boolean isWithin(@Nullable Place place, String key) {
    return place != null && (place.matches(key, false) || isWithin(place.parent(), key));
  }

  /** A "hamiltonian" that stands above all other operators is meant, and they are its extras. */
  private static List<Place> obvious(List<Place> found) {
    int top = found.stream().mapToInt(Place::depth).min().orElseThrow();
    List<Place> highest = found.stream().filter(place -> place.depth() == top).toList();
    return highest.size() == 1 && highest.get(0).name().equalsIgnoreCase("hamiltonian")
        ? highest
        : found;
  }

  private static String names(List<Place> places) {
    return places.stream()
            .limit(MOST_NAMED)
            .map(place -> "'" + Wording.printable(shortened(place.path())) + "'")
            .collect(Collectors.joining(", "))
        + (places.size() > MOST_NAMED ? " and " + (places.size() - MOST_NAMED) + " more" : "");
  }

  /** Keeps a path's end, which is enough for a key. */
  private static String shortened(String path) {
    return path.length() <= LONGEST_PATH
        ? path
        : "..." + path.substring(path.length() - LONGEST_PATH);
  }
}
