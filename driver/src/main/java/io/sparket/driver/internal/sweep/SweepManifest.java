package io.sparket.driver.internal.sweep;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.tree.JsonOutput;
import io.sparket.library.internal.tree.JsonReader;
import io.sparket.library.internal.tree.Node;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What a folder's results came from.
 *
 * @param id names the journals' folder, so that two sweeps that start at once cannot share it
 * @param releases each version of Sparket that has run points, by the first round that it ran
 * @param spec the spec's {@link Spec#fingerprint()}
 * @param inputs the digest of each input, by its name in the spec
 */
record SweepManifest(
    String id,
    NavigableMap<Integer, String> releases,
    long seed,
    int points,
    String spec,
    Map<String, String> inputs) {
  private static final String FORMAT = "sparket-sweep";

  /** A folder that one version of Sparket made needs only format 1. */
  private static final int VERSION = 2;

  static SweepManifest read(SourceText source) {
    Node.Mapping root = JsonReader.read(source).mapping("a sweep's manifest");
    if (!text(root, "format").equals(FORMAT)) {
      throw source.refusal("this is not the manifest of a sweep", "Choose another `output`.");
    }
    long version = whole(root, "version");
    if (version < 1 || version > VERSION) {
      throw source.refusal(
          "the folder has format version " + version + ", but this Sparket reads up to " + VERSION,
          "Use the release that wrote it, or choose another `output`.");
    }
    if (!text(root, "id").matches("[0-9a-f]{1,16}")) {
      throw root.require("id").refusal("the id is damaged", "Choose another `output`.");
    }
    Map<String, String> inputs = new TreeMap<>();
    for (Node.Entry input : root.require("inputs").mapping("inputs").entries()) {
      inputs.put(input.key().text(), input.value().scalar("a digest").text());
    }
    NavigableMap<Integer, String> releases = new TreeMap<>(Map.of(1, text(root, "sparket")));
    if (version > 1) {
      for (Node later : root.require("later").sequence("later").items()) {
        Node.Mapping entry = later.mapping("an entry of later");
        releases.put((int) whole(entry, "round"), text(entry, "sparket"));
      }
    }
    return new SweepManifest(
        text(root, "id"),
        releases,
        whole(root, "seed"),
        (int) whole(root, "points"),
        text(root, "spec"),
        inputs);
  }

  private static String text(Node.Mapping root, String key) {
    return root.require(key).scalar(key).text();
  }

  private static long whole(Node.Mapping root, String key) {
    return root.require(key).scalar(key).whole(key);
  }

  /** Returns the version of Sparket that ran a round. */
  String releaseOf(int round) {
    return releases.floorEntry(Math.max(1, round)).getValue();
  }

  void writeTo(OutputStream out) throws IOException {
    try (JsonGenerator json = JsonOutput.on(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      json.writeNumberField("version", releases.size() > 1 ? VERSION : 1);
      json.writeStringField("id", id);
      json.writeStringField("sparket", releaseOf(1));
      if (releases.size() > 1) {
        json.writeArrayFieldStart("later");
        for (Map.Entry<Integer, String> later : releases.tailMap(1, false).entrySet()) {
          json.writeStartObject();
          json.writeNumberField("round", later.getKey());
          json.writeStringField("sparket", later.getValue());
          json.writeEndObject();
        }
        json.writeEndArray();
      }
      json.writeNumberField("seed", seed);
      json.writeNumberField("points", points);
      json.writeStringField("spec", spec);
      json.writeObjectFieldStart("inputs");
      for (Map.Entry<String, String> input : new TreeMap<>(inputs).entrySet()) {
        json.writeStringField(input.getKey(), input.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
