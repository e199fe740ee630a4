package io.sparket.library.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.kernels.RefusalException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Turns a file's bytes into text, whatever editor or shell wrote them. */
final class TextDecoder {
  /** An eighth of the heap leaves room for the decoded copies and for what is parsed from them. */
  private static final int MAX_BYTES =
      (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8);

  private static final int SNIFFED_CHARACTERS = 4096;
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char UNDECODABLE = '\uFFFD';

  private TextDecoder() {}

  static String decode(String name, Path file) throws IOException {
    if (Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES) {
      return decode(name, Files.readAllBytes(file));
    }
    // A pipe has no size, so it is read piece by piece.
    try (InputStream in = Files.newInputStream(file)) {
      return decode(name, readBounded(name, in));
    }
  }

  static String decode(String name, byte[] stored) {
    byte[] bytes = startsWith(stored, 0x1f, 0x8b) ? gunzip(name, stored) : stored;
    Charset charset = charset(bytes);
    String text = new String(bytes, charset);
    if (charset.equals(UTF_8) && text.indexOf(UNDECODABLE) >= 0) {
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    if (isBinary(text)) {
      throw new RefusalException(
          name + ": this is a binary file, not text; unpack it, or export it as plain text");
    }
    return text;
  }

  /** Drops the byte-order mark and ends every line with a line feed. */
  static String normalize(String text) {
    String body = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    return body.indexOf('\r') < 0 ? body : body.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static byte[] gunzip(String name, byte[] stored) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(stored), 1 << 16)) {
      return readBounded(name, in);
    } catch (IOException e) {
      throw new RefusalException(
          name + ": the gzip data is damaged or cut short; copy or compress the file again", e);
    }
  }

  private static byte[] readBounded(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES);
    if (in.read() >= 0) {
      throw new RefusalException(
          name
              + ": the text is larger than "
              + (MAX_BYTES >> 20)
              + " MiB; the limit is an eighth of the heap (see --memory), and at most 1 GiB");
    }
    return bytes;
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
