package io.sparket.library.internal.text;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Limit;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.input.Source;
import io.sparket.library.internal.text.TextDecoder.Decoded;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one way in for every text file. The text is decoded, has no invisible marks, and ends its
 * lines with {@code \n}. A place in it is an offset into {@link #text()}.
 */
public final class SourceText implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int EXCERPT_WIDTH = 100;

  private final String name;
  private final String verbatim;
  private final String text;
  private final boolean codePageGuessed;
  private final ReadLimits limits;

  /** Only reading needs it; a serialized circuit keeps the text for its messages. */
  private final transient @Nullable Source file;

  /**
   * One line, without its line end.
   *
   * @param offset where the line starts in the whole text
   * @param text its characters
   */
  public record Line(int offset, String text) {}

  private SourceText(String name, Decoded decoded, ReadLimits limits, @Nullable Source file) {
    this.name = name;
    this.verbatim = Typography.tidy(decoded.text());
    this.codePageGuessed = decoded.guessed();
    this.text = Typography.plain(verbatim);
    this.limits = limits;
    this.file = file;
  }

  /** Reads a file within the default limits. */
  public static SourceText read(Path path) {
    return read(Source.of(path), ReadLimits.defaults());
  }

  /** Reads a file, or refuses one that is missing, unreadable, too large, a folder or not text. */
  public static SourceText read(Source file, ReadLimits limits) {
    String name = file.name();
    if (file.kind() == Source.Kind.FOLDER) {
      throw new RefusalException(name + ": this is a folder; name a file inside it");
    }
    try {
      return new SourceText(name, new TextDecoder(name, limits).decode(file), limits, file);
    } catch (NoSuchFileException e) {
      throw new RefusalException(name + ": no such file; check the name and the folder", e);
    } catch (AccessDeniedException e) {
      throw new RefusalException(name + ": permission denied; make the file readable", e);
    } catch (IOException e) {
      throw new RefusalException(name + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Decodes a file's bytes within the default limits. */
  public static SourceText of(String name, byte[] bytes) {
    return of(name, bytes, ReadLimits.defaults());
  }

  /** Decodes a file's bytes; messages call it {@code name}. */
  public static SourceText of(String name, byte[] bytes, ReadLimits limits) {
    return new SourceText(name, new TextDecoder(name, limits).decode(bytes), limits, null);
  }

  /** Wraps decoded text, to be read within the default limits. */
  public static SourceText of(String name, String text) {
    return of(name, text, ReadLimits.defaults());
  }

  /** Wraps text that is already decoded; messages call it {@code name}. */
  public static SourceText of(String name, String text, ReadLimits limits) {
    return new SourceText(name, new Decoded(text, false), limits, null);
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /** Returns the whole text, with Unicode's minus signs, spaces and wide digits as ASCII's. */
  public String text() {
    return text;
  }

  /** Returns the text with those characters as written, at the same offsets. */
  public String verbatim() {
    return verbatim;
  }

  /** Returns what the text counts as against the limits on size. */
  public long weight() {
    return (long) text.length() * (Typography.isAscii(verbatim) ? 1 : TextDecoder.WIDE_WEIGHT);
  }

  /** Returns the limits that a reader of this text must obey. */
  public ReadLimits limits() {
    return limits;
  }

  /** Returns the file that the text came from, if any. */
  public Optional<Source> file() {
    return Optional.ofNullable(file);
  }

  /** Returns the lines, blank ones included, cut as they are asked for. */
  public Iterable<Line> lines() {
    return new Lines(text);
  }

  /** Returns the first offset from this one that is in neither white space nor a # comment. */
  public int skipBlanks(int offset) {
    int at = offset;
    while (at < text.length()) {
      char next = text.charAt(at);
      if (next != '#' && !Character.isWhitespace(next)) {
        break;
      }
      at = next == '#' ? lineEnd(at) : at + 1;
    }
    return at;
  }

  /** Returns where the line that holds an offset ends. */
  public int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  /** Returns the number, from 1, of the line that holds an offset. Takes linear time. */
  public int lineNumber(int offset) {
    int line = 1;
    for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
      line++;
    }
    return line;
  }

  /** Returns a refusal of the file as a whole, which quotes none of it. */
  public RefusalException refusal(String cause, String suggestion) {
    return new RefusalException(name + ": " + cause + "\n  " + suggestion);
  }

  /** Returns a refusal that shows file, line, column, cause, the line itself and a way out. */
  public RefusalException refusal(int offset, String cause, String suggestion) {
    int at = Math.max(0, Math.min(offset, text.length()));
    int start = text.lastIndexOf('\n', at - 1) + 1;
    int end = lineEnd(at);
    int from = Math.max(start, Math.min(at - EXCERPT_WIDTH / 2, end - EXCERPT_WIDTH));
    int to = Math.min(end, from + EXCERPT_WIDTH);
    String lead = from > start ? "    ..." : "    ";
    String place = name + ":" + lineNumber(at) + ":" + (at - start + 1);
    String excerpt =
        lead + Wording.printable(verbatim.substring(from, to)) + (to < end ? "..." : "");
    String caret = " ".repeat(lead.length() + at - from) + "^";
    String hint =
        codePageGuessed && !Typography.isAscii(excerpt)
            ? " This file is not UTF-8, and was read as Windows-1252; save it as UTF-8."
            : "";
    return new RefusalException(
        place
            + ": "
            + Wording.printable(cause)
            + "\n"
            + excerpt
            + "\n"
            + caret
            + "\n  "
            + suggestion
            + hint);
  }

  /** Returns a refusal at the place that passes a limit, which tells how to raise it. */
  public RefusalException overLimit(int offset, Limit limit, String cause) {
    return refusal(offset, cause, LimitAdvice.of(limits, limit));
  }

  private record Lines(String text) implements Iterable<Line> {
    @Override
    public Iterator<Line> iterator() {
      return new Iterator<>() {
        private int start;

        @Override
        public boolean hasNext() {
          return start < text.length();
        }

        @Override
        public Line next() {
          if (!hasNext()) {
            throw new NoSuchElementException();
          }
          int end = text.indexOf('\n', start);
          Line line = new Line(start, text.substring(start, end < 0 ? text.length() : end));
          start += line.text().length() + 1;
          return line;
        }
      };
    }
  }
}
