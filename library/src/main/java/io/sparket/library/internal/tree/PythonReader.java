package io.sparket.library.internal.tree;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.text.SourceText;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads what Python prints for lists, tuples, dictionaries, strings and numbers. Nothing is
 * evaluated: a call is a map from its arguments' names, or their positions from "0", to their
 * values, and a call with one unnamed argument is that argument.
 */
public final class PythonReader {
  private static final String DELIMITERS = ",:=()[]{}'\"#\n";

  private final SourceText source;
  private final String text;
  private final TreeBuilder tree;
  private int at;

  private PythonReader(SourceText source) {
    this.source = source;
    this.text = source.text();
    this.tree = new TreeBuilder(source);
  }

  /** Returns the file's one value, or refuses the file. */
  public static Node read(SourceText source) {
    PythonReader reader = new PythonReader(source);
    Node root = reader.value();
    reader.skipBlanks();
    if (reader.at < reader.text.length()) {
      throw reader.expected("the end of the file");
    }
    return root;
  }

  private Node value() {
    skipBlanks();
    int start = at;
    if (take('[')) {
      return list(start, ']');
    }
    if (take('(')) {
      Node.Sequence tuple = list(start, ')');
      // Brackets around one value, as in (0.5+0j), only group it.
      return tuple.items().size() == 1 ? tuple.items().get(0) : tuple;
    }
    if (take('{')) {
      return dictionary(start);
    }
    if (take('\'') || take('"')) {
      return string(start);
    }
    while (at < text.length() && DELIMITERS.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw expected("a value");
    }
    String word = text.substring(start, at).strip();
    return Character.isLetter(word.charAt(0)) && take('(')
        ? call(start)
        : tree.scalar(start, word, false);
  }

  private Node string(int start) {
    int end = text.indexOf(text.charAt(start), at);
    if (end < 0) {
      throw source.refusal(start, "this string is not closed", "Add the closing quote.");
    }
    at = end + 1;
    return tree.scalar(start, text.substring(start + 1, end), true);
  }

  private Node.Sequence list(int start, char close) {
    tree.open(start);
    List<Node> items = new ArrayList<>();
    while (hasNext(items.isEmpty(), close)) {
      items.add(value());
    }
    return tree.sequence(start, items);
  }

  private Node dictionary(int start) {
    tree.open(start);
    List<Node.Entry> entries = new ArrayList<>();
    while (hasNext(entries.isEmpty(), '}')) {
      Node.Scalar key = value().scalar("a key");
      if (!take(':')) {
        throw expected("':'");
      }
      entries.add(new Node.Entry(key, value()));
    }
    return tree.mapping(start, entries);
  }

  private Node call(int start) {
    tree.open(start);
    List<Node.Entry> arguments = new ArrayList<>();
    while (hasNext(arguments.isEmpty(), ')')) {
      Node first = value();
      arguments.add(
          take('=')
              ? new Node.Entry(first.scalar("an argument's name"), value())
              : new Node.Entry(
                  tree.scalar(first.offset(), Integer.toString(arguments.size()), false), first));
    }
    Node.Mapping call = tree.mapping(start, arguments);
    return arguments.size() == 1 ? call.get("0").orElse(call) : call;
  }

  private boolean hasNext(boolean first, char close) {
    boolean separated = first || take(',');
    if (take(close)) {
      return false;
    }
    if (!separated) {
      throw expected("',' or '" + close + "'");
    }
    return true;
  }

  private boolean take(char wanted) {
    skipBlanks();
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private void skipBlanks() {
    at = source.skipBlanks(at);
  }

  private RefusalException expected(String what) {
    return source.refusal(
        at, "expected " + what, "Check the commas, quotes and brackets up to this place.");
  }
}
