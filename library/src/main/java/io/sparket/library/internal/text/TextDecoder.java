package io.sparket.library.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Limit;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Turns a file's bytes into text, whatever editor or shell wrote them. */
final class TextDecoder {
  /** One character beyond ASCII doubles the size of a string, and adds a second, plain, copy. */
  static final int WIDE_WEIGHT = 3;

  private static final int SNIFFED_CHARACTERS = 4096;
  private static final char UNDECODABLE = '\uFFFD';

  private final String name;
  private final ReadLimits limits;

  /** A text, and whether its code page was a guess. */
  record Decoded(String text, boolean guessed) {}

  TextDecoder(String name, ReadLimits limits) {
    this.name = name;
    this.limits = limits;
  }

  Decoded decode(Source file) throws IOException {
    // A pipe has no size, so it is read piece by piece.
    long size = file.kind() == Source.Kind.FILE ? file.size() : 0;
    requireWithin(Limit.FILE_SIZE, size);
    byte[] stored = new byte[(int) size];
    try (InputStream in = file.open()) {
      int read = in.readNBytes(stored, 0, stored.length);
      byte[] rest = in.readNBytes((int) limits.get(Limit.FILE_SIZE) + 1 - read);
      if (read == 0) {
        stored = rest;
      } else if (read < size || rest.length > 0) {
        // The file has changed since its size was taken.
        stored = Arrays.copyOf(stored, read + rest.length);
        System.arraycopy(rest, 0, stored, read, rest.length);
      }
    }
    return decode(stored);
  }

  Decoded decode(byte[] stored) {
    requireWithin(Limit.FILE_SIZE, stored.length);
    boolean packed = startsWith(stored, 0x1f, 0x8b);
    byte[] bytes = packed ? gunzip(stored) : stored;
    requireRoomIfWide(packed ? Limit.DECOMPRESSED_SIZE : Limit.FILE_SIZE, bytes);
    Charset charset = charset(bytes);
    String text = new String(bytes, charset);
    if (isBinary(text)) {
      throw new RefusalException(
          name + ": this is a binary file, not text; unpack it, or export it as plain text");
    }
    boolean legacy = charset.equals(UTF_8) && text.indexOf(UNDECODABLE) >= 0;
    return new Decoded(legacy ? withCodePage(bytes) : text, legacy);
  }

  /**
   * Reads each line that is not UTF-8 as Windows-1252. Every format's syntax is ASCII, so the wrong
   * code page garbles only comments and names, or at worst makes a string invalid.
   */
  private static String withCodePage(byte[] bytes) {
    Charset legacy = Charset.forName("windows-1252");
    StringBuilder text = new StringBuilder(bytes.length);
    int start = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
    for (int end = start + 1; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end] == '\n' || bytes[end] == '\r') {
        String line = new String(bytes, start, end - start, UTF_8);
        text.append(
            line.indexOf(UNDECODABLE) < 0 ? line : new String(bytes, start, end - start, legacy));
        start = end;
      }
    }
    return text.toString();
  }

  private byte[] gunzip(byte[] stored) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(stored), 1 << 16)) {
      return readWithin(Limit.DECOMPRESSED_SIZE, in);
    } catch (IOException e) {
      throw new RefusalException(
          name + ": the gzip data is damaged or cut short; copy or compress the file again", e);
    }
  }

  private byte[] readWithin(Limit limit, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes((int) limits.get(limit) + 1);
    requireWithin(limit, bytes.length);
    return bytes;
  }

  private void requireWithin(Limit limit, long bytes) {
    if (bytes > limits.get(limit)) {
      throw new RefusalException(
          name
              + (limit == Limit.FILE_SIZE ? ": the file has" : ": the file unpacks to")
              + " more than "
              + limits.get(limit)
              + " bytes\n  "
              + LimitAdvice.of(limits, limit));
    }
  }

  private void requireRoomIfWide(Limit limit, byte[] bytes) {
    if ((long) WIDE_WEIGHT * bytes.length <= limits.get(limit)) {
      return;
    }
    for (byte next : bytes) {
      if (next <= 0) {
        throw new RefusalException(
            "%s: the text is not plain ASCII, so each of its %d bytes counts as %d\n  %s"
                .formatted(name, bytes.length, WIDE_WEIGHT, LimitAdvice.of(limits, limit)));
      }
    }
  }

  /** With no byte-order mark, UTF-16 shows in the zero halves of its first, ASCII, characters. */
  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xff, 0xfe) || alternatesWithZeros(bytes, 1)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xfe, 0xff) || alternatesWithZeros(bytes, 0) ? UTF_16BE : UTF_8;
  }

  private static boolean alternatesWithZeros(byte[] bytes, int zero) {
    return bytes.length >= 4
        && bytes[zero] == 0
        && bytes[zero + 2] == 0
        && bytes[1 - zero] > 0
        && bytes[3 - zero] > 0;
  }

  private static boolean isBinary(String text) {
    int sniffed = Math.min(text.length(), SNIFFED_CHARACTERS);
    int controls = 0;
    for (int i = 0; i < sniffed; i++) {
      char c = text.charAt(i);
      if (c < ' ' && !Character.isWhitespace(c)) {
        controls++;
      }
    }
    return controls > 1 + sniffed / 50 || text.indexOf(0) >= 0;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
