package io.sparket.library.internal.qasm;

import io.sparket.library.input.Limit;
import io.sparket.library.input.Source;
import io.sparket.library.internal.classical.Site;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Finds and opens included files, and stops cycles and runaway chains of them. */
final class Includes {
  private final Deque<String> open = new ArrayDeque<>();
  private int opened;
  private long weight;

  /** Opens a file named at {@code offset}, looking beside the file that names it. */
  SourceText enter(String name, Lexer lexer, int offset) {
    String quoted = Wording.quote(name);
    Site site = lexer.site(offset);
    if (open.size() >= site.limit(Limit.INCLUDE_DEPTH)) {
      throw site.overLimit(Limit.INCLUDE_DEPTH, "includes nest too deeply");
    } else if (++opened > site.limit(Limit.INCLUDES)) {
      throw site.overLimit(Limit.INCLUDES, "too many files are included");
    }
    try {
      Optional<Source> including = lexer.source().file();
      Source file = including.flatMap(beside -> beside.sibling(name)).orElse(null);
      if (file == null) {
        throw lexer.refusal(
            offset,
            "cannot include " + quoted + ": the circuit is not a local file",
            "Paste the definitions into the circuit.");
      }
      if (file.kind() != Source.Kind.FILE) {
        throw lexer.refusal(
            offset,
            "cannot include " + quoted + ": there is no file " + file.name(),
            Wording.didYouMean(
                name,
                List.of("qelib1.inc", "stdgates.inc"),
                "Put it beside the file that includes it."));
      }
      open.push(including.orElseThrow().identity());
      if (open.contains(file.identity())) {
        throw lexer.refusal(
            offset, quoted + " includes itself, in a cycle", "Remove one of the includes.");
      }
      SourceText source = SourceText.read(file, lexer.source().limits());
      weight += source.weight() + (opened == 1 ? lexer.source().weight() : 0);
      if (weight > site.limit(Limit.DECOMPRESSED_SIZE)) {
        throw site.overLimit(
            Limit.DECOMPRESSED_SIZE, "the circuit and its includes are too large together");
      }
      return source;
    } catch (IOException | InvalidPathException e) {
      throw lexer.refusal(
          offset, "cannot include " + quoted + ": " + e.getMessage(), "Check the file's name.");
    }
  }

  /** Marks the file entered last as read. */
  void leave() {
    open.pop();
  }
}
