package io.sparket.driver.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** This version of Sparket. */
public final class Release {
  private Release() {}

  /** Returns the version. A manifest would not do: it may be that of a user's own jar. */
  public static String version() {
    try (InputStream in = Release.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
