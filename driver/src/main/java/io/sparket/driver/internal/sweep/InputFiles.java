package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.files.FileNames;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.input.Source;
import io.sparket.library.internal.Fingerprint;
import io.sparket.library.internal.text.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The files that a sweep reads, as they were when it started. Executors need not see the originals,
 * and an edit during the run cannot reach some points and miss others.
 */
public final class InputFiles {
  private static final Pattern INCLUDE =
      Pattern.compile("\\binclude(?:\\s++|/\\*(?s:.*?)\\*/|//.*+)*+([\"'])(.+?)\\1");

  /** By name in the spec: that file and then those that it includes, each by its whole name. */
  private final Map<String, Map<String, byte[]>> bundles = new LinkedHashMap<>();

  private final long mostBytes = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 8);
  private final ReadLimits limits;
  private long bytes;

  /** Takes the limits under which the points will read the files. */
  public InputFiles(ReadLimits limits) {
    this.limits = limits;
  }

  /**
   * Reads a file. One that is missing is left out, and fails only the points that need it.
   *
   * @param circuit whether the file can include others
   */
  public void add(String name, Source file, boolean circuit) {
    Map<String, byte[]> bundle = new LinkedHashMap<>();
    Queue<Source> waiting = new ArrayDeque<>(List.of(file));
    while (!waiting.isEmpty()) {
      Source next = waiting.remove();
      if (next.kind() != Source.Kind.FILE) {
        continue;
      }
      String place = FileNames.whole(next.name());
      if (!bundle.containsKey(place)) {
        byte[] content = read(next);
        bundle.put(place, content);
        waiting.addAll(circuit ? included(next, content) : List.of());
      }
    }
    if (!bundle.isEmpty()) {
      bundles.put(name, bundle);
    }
  }

  /** Returns the files for the points. */
  public InputBundle bundle() {
    return new InputBundle(bundles);
  }

  private byte[] read(Source file) {
    try (InputStream in = file.open()) {
      bytes += file.size();
      if (bytes > mostBytes) {
        throw new RefusalException(
            "%s: with this file the sweep's inputs pass %s; gzip them, or split the sweep"
                .formatted(file.name(), HeapRoom.format((double) mostBytes)));
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new RefusalException(file.name() + ": cannot be read; make the file readable", e);
    }
  }

  /** Finds at least the files that the circuit's reader will open. */
  private List<Source> included(Source file, byte[] content) {
    try {
      SourceText source = SourceText.of(file.name(), content, limits);
      return INCLUDE
          .matcher(source.text())
          .results()
          .map(found -> source.verbatim().substring(found.start(2), found.end(2)))
          .flatMap(include -> file.sibling(include).stream())
          .toList();
    } catch (RefusalException | InvalidPathException leftToTheReader) {
      return List.of();
    }
  }

  /** Returns a digest of each file and what it includes, wherever they lie. */
  public Map<String, String> digests() {
    Map<String, String> digests = new TreeMap<>();
    bundles.forEach(
        (name, bundle) -> {
          Fingerprint digest = new Fingerprint();
          bundle.values().forEach(digest::add);
          digests.put(name, digest.hex());
        });
    return digests;
  }
}
