package io.sparket.library.internal.text;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of a table. A quoted cell may hold the separator, but no line end.
 *
 * @param end the offset of the line's end in the whole text
 */
public record CsvRow(List<Cell> cells, int end) {
  /** No table of ours is this wide; the last cell then takes the rest of the line. */
  private static final int MOST_CELLS = 1 << 14;

  /** A cell without its quotes and outer spaces, and its offset in the whole text. */
  public record Cell(String text, int offset) {}

  /** Splits a line; a {@code #} that starts it or follows a space starts a comment. */
  public static CsvRow split(SourceText.Line line, char separator) {
    List<Cell> cells = new ArrayList<>();
    String text = line.text();
    boolean quoted = false;
    char opener = ' ';
    int start = 0;
    int at = 0;
    for (; at < text.length() && (quoted || !startsComment(text, at)); at++) {
      char next = text.charAt(at);
      if (opener == ' ') {
        opener = next;
      }
      // A quote in the middle of a plain cell is only a character.
      quoted ^= next == '"' && opener == '"';
      if (next == separator && !quoted && cells.size() < MOST_CELLS) {
        cells.add(cell(line, start, at));
        start = at + 1;
        opener = ' ';
      }
    }
    cells.add(cell(line, start, at));
    return new CsvRow(cells, line.offset() + text.length());
  }

  private static boolean startsComment(String text, int at) {
    return text.charAt(at) == '#' && (at == 0 || text.charAt(at - 1) == ' ');
  }

  private static Cell cell(SourceText.Line line, int from, int to) {
    String padded = line.text().substring(from, to).stripTrailing();
    String text = padded.stripLeading();
    int offset = line.offset() + from + padded.length() - text.length();
    boolean quoted =
        text.length() > 1
            && (text.charAt(0) == '"' || text.charAt(0) == '\'')
            && text.charAt(text.length() - 1) == text.charAt(0);
    return new Cell(quoted ? text.substring(1, text.length() - 1).strip() : text, offset);
  }

  /** Returns a cell, which is empty beyond the row's end. */
  public Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : new Cell("", end);
  }

  public boolean isBlank() {
    return cells.stream().allMatch(cell -> cell.text().isEmpty());
  }
}
