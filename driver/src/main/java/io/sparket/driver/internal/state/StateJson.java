package io.sparket.driver.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Limit;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.tree.JsonReader;
import io.sparket.library.internal.tree.Node;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A JSON file that describes a state. Whatever is wrong with it counts as damage. */
record StateJson(Location file, byte[] bytes, Node.Mapping root) {
  /** Twice the manifest of a state with the most partitions. */
  private static final int MOST_BYTES = 1 << 28;

  /** The limits for inputs follow the heap, but what was saved must load. */
  private static final ReadLimits LIMITS =
      ReadLimits.defaults().with(Limit.VALUES, Limit.VALUES.ceiling()).with(Limit.NESTING, 8);

  private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7e]");

  /** Reads a file whose member {@code format} must have this value. */
  static StateJson read(Location file, String format) {
    try (InputStream in = file.open()) {
      if (file.status().filter(status -> status.bytes() > MOST_BYTES).isPresent()) {
        throw new DamagedStateException(file, "it is far too large");
      }
      byte[] bytes = in.readNBytes(MOST_BYTES);
      SourceText text = SourceText.of(file.name(), escaped(bytes), LIMITS);
      Node.Mapping root = soundly(file, () -> JsonReader.read(text).mapping("the file"));
      StateJson json = new StateJson(file, bytes, root);
      if (!json.get(top -> text(top, "format")).equals(format)) {
        throw json.damaged("its format is not " + format);
      }
      return json;
    } catch (IOException e) {
      throw new DamagedStateException(file, e);
    }
  }

  /** The reader would turn typographic dashes and spaces, as in a job's file names, into ASCII. */
  private static String escaped(byte[] bytes) {
    return NOT_ASCII
        .matcher(new String(bytes, UTF_8))
        .replaceAll(
            found ->
                found
                    .group()
                    .chars()
                    .mapToObj("\\\\u%04x"::formatted)
                    .collect(Collectors.joining()));
  }

  /** Takes something from the members. */
  <T> T get(Function<Node.Mapping, T> reader) {
    return soundly(file, () -> reader.apply(root));
  }

  private static <T> T soundly(Location file, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (RefusalException | IllegalArgumentException unsound) {
      throw new DamagedStateException(file, Location.reason(unsound));
    }
  }

  DamagedStateException damaged(String fault) {
    return new DamagedStateException(file, fault);
  }

  long whole(String key) {
    return get(top -> whole(top, key));
  }

  static long whole(Node.Mapping map, String key) {
    return map.require(key).scalar(key).whole(key);
  }

  static String text(Node.Mapping map, String key) {
    return map.require(key).scalar(key).text();
  }

  static List<Node> items(Node.Mapping map, String key) {
    return map.require(key).sequence(key).items();
  }
}
