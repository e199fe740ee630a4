package io.sparket.library.internal.tree;

import io.sparket.library.input.Limit;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the nodes of one file, and holds it to the limits on nesting and values. */
final class TreeBuilder {
  private final SourceText source;
  private long values;
  private int depth;

  TreeBuilder(SourceText source) {
    this.source = source;
  }

  Node.Scalar scalar(int offset, String text, boolean quoted) {
    count(offset, 1, 0);
    return new Node.Scalar(source, offset, text, quoted);
  }

  /** Begins a list or a map, which {@link #sequence} or {@link #mapping} ends. */
  void open(int offset) {
    count(offset, 1, 1);
    depth++;
  }

  Node.Sequence sequence(int offset, List<Node> items) {
    depth--;
    return new Node.Sequence(source, offset, List.copyOf(items));
  }

  Node.Mapping mapping(int offset, List<Node.Entry> entries) {
    depth--;
    Map<String, Node> keys = new HashMap<>();
    for (Node.Entry entry : sharingAHash(entries)) {
      Node first = keys.put(entry.key().text(), entry.key());
      if (first != null) {
        throw entry
            .key()
            .refusal(
                "the key " + Wording.quote(entry.key().text()) + " appears twice",
                "It is also on line " + source.lineNumber(first.offset()) + "; keep one of them.");
      }
    }
    return new Node.Mapping(source, offset, List.copyOf(entries));
  }

  /** Finds the only keys that can repeat: a table of millions would keep the collector busy. */
  private static List<Node.Entry> sharingAHash(List<Node.Entry> entries) {
    int[] hashes = entries.stream().mapToInt(entry -> entry.key().text().hashCode()).toArray();
    Arrays.sort(hashes);
    Set<Integer> shared = new HashSet<>();
    for (int i = 1; i < hashes.length; i++) {
      if (hashes[i] == hashes[i - 1]) {
        shared.add(hashes[i]);
      }
    }
    return entries.stream()
        .filter(entry -> shared.contains(entry.key().text().hashCode()))
        .toList();
  }

  /** Counts values that reach some levels below the present one. */
  void count(int offset, long added, int levels) {
    values += added;
    if (depth + levels > source.limits().get(Limit.NESTING)) {
      throw source.overLimit(offset, Limit.NESTING, "lists and maps nest too deeply here");
    }
    if (values > source.limits().get(Limit.VALUES)) {
      throw source.overLimit(offset, Limit.VALUES, "by here the file stands for too many values");
    }
  }

  long values() {
    return values;
  }

  int depth() {
    return depth;
  }
}
