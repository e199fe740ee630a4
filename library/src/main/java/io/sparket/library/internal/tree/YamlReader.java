package io.sparket.library.internal.tree;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Limit;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads one YAML document from the parser's events, so that no tag can build an object. */
public final class YamlReader {
  private static final String PLAIN_TAGS = "!|tag:yaml.org,2002:(str|int|float|bool|null|seq|map)";
  private static final String ADVICE =
      "Check the indentation, and put a value that holds ': ', '#' or a leading symbol in quotes.";

  private final SourceText source;
  private final Parser parser;
  private final TreeBuilder tree;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long aliases;
  private int deepest;

  /** The last place that was converted from the parser's code points to characters. */
  private int codePoint;

  private int character;

  /** A node that aliases may repeat, with what each repetition counts as. */
  private record Anchored(Node node, long values, int levels) {}

  private YamlReader(SourceText source) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.source = source;
    this.parser = new ParserImpl(new StreamReader(new YamlInput(source)), options);
    this.tree = new TreeBuilder(source);
  }

  /** Returns the file's one document, or refuses the file. */
  public static Node read(SourceText source) {
    return new YamlReader(source).document();
  }

  private Node document() {
    try {
      parser.getEvent();
      if (parser.getEvent().is(Event.ID.StreamEnd)) {
        throw source.refusal("the file is empty", "Check that it was saved.");
      }
      Node root = node();
      parser.getEvent();
      if (!parser.checkEvent(Event.ID.StreamEnd)) {
        throw source.refusal(
            offset(parser.getEvent().getStartMark()),
            "a second YAML document starts here",
            "Keep one document in a file.");
      }
      return root;
    } catch (MarkedYAMLException e) {
      throw syntaxError(e);
    } catch (YAMLException | IllegalArgumentException e) {
      // The scanner gives no place for an escape that is no character, such as "\UFFFFFFFF".
      throw source.refusal(character, "what follows here is not valid YAML", ADVICE);
    }
  }

  private RefusalException syntaxError(MarkedYAMLException error) {
    Mark opened = error.getContextMark();
    String problem = String.valueOf(error.getProblem());
    // These are noticed only at a later line, which is not the one to mend.
    boolean unfinished = problem.contains("expected ':'") || problem.contains("end of stream");
    int offset = offset(unfinished && opened != null ? opened : error.getProblemMark());
    return source.text().startsWith("\t", offset)
        ? source.refusal(offset, "this line is indented with a tab", "Indent YAML with spaces.")
        : source.refusal(offset, "this is not valid YAML: " + problem, ADVICE);
  }

  private Node node() {
    NodeEvent event = (NodeEvent) parser.getEvent();
    int offset = offset(event.getStartMark());
    if (event instanceof AliasEvent) {
      return repeated(event.getAnchor(), offset);
    }
    long valuesBefore = tree.values();
    int deepestBefore = deepest;
    deepest = tree.depth();
    Node node;
    if (event instanceof ScalarEvent scalar) {
      requirePlain(scalar.getTag(), offset);
      node = tree.scalar(offset, scalar.getValue(), !scalar.isPlain());
    } else {
      requirePlain(((CollectionStartEvent) event).getTag(), offset);
      tree.open(offset);
      deepest++;
      node = event.is(Event.ID.SequenceStart) ? sequence(offset) : mapping(offset);
    }
    if (event.getAnchor() != null) {
      long values = tree.values() - valuesBefore;
      anchors.put(event.getAnchor(), new Anchored(node, values, deepest - tree.depth()));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node repeated(String name, int offset) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw source.refusal(
          offset,
          "the alias " + Wording.quote("*" + name) + " has no complete anchor before it",
          "Mark an earlier value with & and this name, or put the text in quotes.");
    }
    if (++aliases > source.limits().get(Limit.YAML_ALIASES)) {
      throw source.overLimit(offset, Limit.YAML_ALIASES, "the file has too many aliases");
    }
    tree.count(offset, anchored.values(), anchored.levels());
    deepest = Math.max(deepest, tree.depth() + anchored.levels());
    return anchored.node();
  }

  private Node sequence(int offset) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node());
    }
    parser.getEvent();
    return tree.sequence(offset, items);
  }

  private Node mapping(int offset) {
    List<Node.Entry> entries = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node.Scalar key = node().scalar("a key");
      Node value = node();
      if (key.quoted() || !key.text().equals("<<")) {
        entries.add(new Node.Entry(key, value));
      } else {
        merged.addAll(value instanceof Node.Sequence maps ? maps.items() : List.of(value));
      }
    }
    parser.getEvent();
    if (!merged.isEmpty()) {
      addMissing(entries, merged);
    }
    return tree.mapping(offset, entries);
  }

  private static void addMissing(List<Node.Entry> entries, List<Node> merged) {
    Set<String> keys = new HashSet<>();
    entries.forEach(entry -> keys.add(entry.key().text()));
    for (Node map : merged) {
      for (Node.Entry entry : map.mapping("what << merges").entries()) {
        if (keys.add(entry.key().text())) {
          entries.add(entry);
        }
      }
    }
  }

  private void requirePlain(@Nullable String tag, int offset) {
    if (tag != null && !tag.matches(PLAIN_TAGS)) {
      throw source.refusal(
          offset,
          "the YAML tag " + Wording.quote(tag.replace("tag:yaml.org,2002:", "!!")) + " is not read",
          "Write plain numbers, text, lists and maps, as yaml.safe_dump does.");
    }
  }

  private int offset(Mark mark) {
    character = source.verbatim().offsetByCodePoints(character, mark.getIndex() - codePoint);
    codePoint = mark.getIndex();
    return character;
  }
}
