package io.sparket.library.internal.qasm;

import io.sparket.library.internal.circuit.Limits;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Finds and opens included files, and stops cycles and runaway chains of them. */
final class Includes {
  private final Deque<Path> open = new ArrayDeque<>();
  private int opened;

  /** Opens a file named at {@code offset}, looking beside the file that names it. */
  SourceText enter(String name, Lexer lexer, int offset) {
    String quoted = Wording.quote(name);
    if (open.size() >= Limits.INCLUDE_DEPTH || ++opened > Limits.INCLUDES) {
      throw lexer.refusal(
          offset,
          "includes pass the limit of "
              + Limits.INCLUDE_DEPTH
              + " levels or "
              + Limits.INCLUDES
              + " files",
          "Merge some of the files.");
    }
    Path including = lexer.source().path().orElse(null);
    if (including == null) {
      throw lexer.refusal(
          offset,
          "cannot include " + quoted + ": the circuit is not a local file",
          "Paste the definitions into the circuit.");
    }
    try {
      Path path = including.resolveSibling(name);
      if (!Files.isRegularFile(path)) {
        throw lexer.refusal(
            offset,
            "cannot include " + quoted + ": there is no file " + path,
            Wording.didYouMean(
                name, List.of("qelib1.inc"), "Put it beside the file that includes it."));
      }
      open.push(including.toRealPath());
      if (open.contains(path.toRealPath())) {
        throw lexer.refusal(
            offset, quoted + " includes itself, in a cycle", "Remove one of the includes.");
      }
      return SourceText.read(path);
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
