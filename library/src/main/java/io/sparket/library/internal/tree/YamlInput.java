package io.sparket.library.internal.tree;

import io.sparket.library.internal.text.SourceText;
import java.io.Reader;
import java.util.Locale;
import org.yaml.snakeyaml.reader.StreamReader;

/** Feeds SnakeYAML a text in the form that it reads well, with every character in its place. */
final class YamlInput extends Reader {
  /** The scanner's time grows with the square of a token's length. */
  private static final int LONGEST_LINE = 1 << 20;

  private final StringBuilder text;
  private int at;

  YamlInput(SourceText source) {
    text = new StringBuilder(source.verbatim());
    for (SourceText.Line line : source.lines()) {
      if (line.text().length() > LONGEST_LINE) {
        throw source.refusal(
            line.offset(),
            "this line has more than " + LONGEST_LINE + " characters",
            "Break it into several, or save the file as JSON.");
      }
      prepare(source, line);
    }
  }

  /** YAML allows a tab wherever it does not indent, but SnakeYAML does not. */
  private void prepare(SourceText source, SourceText.Line line) {
    String content = line.text().stripLeading();
    boolean indents = !content.isEmpty() && !content.startsWith("#");
    int indentation = indents ? line.text().length() - content.length() : 0;
    for (int i = 0; i < line.text().length(); i++) {
      char c = line.text().charAt(i);
      if (c == ' ' || (c == '\t' && i >= indentation)) {
        text.setCharAt(line.offset() + i, ' ');
      } else if (!Character.isSurrogate(c) && !StreamReader.isPrintable(c)) {
        throw source.refusal(
            line.offset() + i,
            String.format(Locale.ROOT, "YAML does not allow the character U+%04X", (int) c),
            "Delete it.");
      }
    }
  }

  /**
   * Never ends between the halves of a surrogate pair, which would overrun the scanner's buffer.
   */
  @Override
  public int read(char[] buffer, int offset, int length) {
    if (at == text.length()) {
      return -1;
    }
    int count = Math.min(length, text.length() - at);
    if (count > 1 && Character.isHighSurrogate(text.charAt(at + count - 1))) {
      count--;
    }
    text.getChars(at, at + count, buffer, offset);
    at += count;
    return count;
  }

  @Override
  public void close() {}
}
