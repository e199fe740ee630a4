package io.sparket.driver.internal.state;

import static io.sparket.driver.internal.state.StateJson.items;
import static io.sparket.driver.internal.state.StateJson.text;
import static io.sparket.driver.internal.state.StateJson.whole;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.internal.tree.Node;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/** Writes and reads a manifest. Its last member is the CRC32C of the text before that member. */
final class ManifestJson {
  private static final String FORMAT = "sparket-state";

  private static final String CHECKSUM = "\"checksum\"";
  private static final Pattern END = Pattern.compile(CHECKSUM + "\\s*:\\s*\\d+\\s*}\\s*");
  private static final JsonFactory JSON = new JsonFactory();

  private ManifestJson() {}

  static byte[] write(StateManifest manifest) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      if (manifest instanceof SectorManifest sector) {
        SectorJson.write(sector, json);
      } else {
        write((Manifest) manifest, json);
      }
      if (manifest.position().isPresent()) {
        write(manifest.position().get(), json);
      }
      json.writeFieldName("checksum");
      json.flush();
      json.writeNumber(checksum(bytes.toByteArray()));
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  private static void write(Manifest manifest, JsonGenerator json) throws IOException {
    Embedding embedding = manifest.embedding();
    json.writeNumberField("version", manifest.position().map(Manifest.Position::version).orElse(1));
    writeRegister(embedding.qubits(), manifest.precision(), json);
    json.writeNumberField("origin", embedding.origin());
    json.writeFieldName("directions");
    json.writeArray(embedding.directions(), 0, embedding.bits());
    json.writeFieldName("factor");
    json.writeArray(new double[] {embedding.factor().re(), embedding.factor().im()}, 0, 2);
    json.writeNumberField("blockBytes", manifest.blockBytes());
    write(manifest.parts(), json);
  }

  static void writeRegister(long qubits, Precision precision, JsonGenerator json)
      throws IOException {
    json.writeNumberField("qubits", Long.SIZE - Long.numberOfLeadingZeros(qubits));
    json.writeNumberField("qubitMask", qubits);
    json.writeStringField("precision", precision.name().toLowerCase(Locale.ROOT));
  }

  static void write(List<Manifest.Part> parts, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("parts");
    for (Manifest.Part part : parts) {
      json.writeStartObject();
      json.writeStringField("file", part.file());
      json.writeNumberField("bytes", part.bytes());
      json.writeFieldName("crc32c");
      json.writeArray(part.checksums(), 0, part.checksums().length);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(Manifest.Position position, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("checkpoint");
    json.writeArrayFieldStart("job");
    for (Map.Entry<String, String> trait : new TreeMap<>(position.job()).entrySet()) {
      json.writeArray(new String[] {trait.getKey(), trait.getValue()}, 0, 2);
    }
    json.writeEndArray();
    json.writeNumberField("seed", position.seed());
    json.writeNumberField("calls", position.calls());
    json.writeNumberField("gates", position.gates());
    json.writeNumberField("trace", position.trace());
    json.writeNumberField("answerBytes", position.answerBytes());
    json.writeNumberField("answerCrc32c", position.answerChecksum());
    json.writeFieldName("open");
    json.writeArray(
        position.open().stream().mapToLong(Long::longValue).toArray(), 0, position.open().size());
    json.writeStringField("content", Wording.spelling(position.content().name()));
    json.writeEndObject();
  }

  private static long checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, coveredBytes(bytes));
    return crc.getValue();
  }

  private static int coveredBytes(byte[] bytes) {
    return Math.max(0, new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(CHECKSUM));
  }

  /** The checksum would not cover a member that followed it. */
  private static boolean isSealed(StateJson json) {
    byte[] bytes = json.bytes();
    int covered = coveredBytes(bytes);
    String end = new String(bytes, covered, bytes.length - covered, StandardCharsets.ISO_8859_1);
    return END.matcher(end).matches() && json.whole("checksum") == checksum(bytes);
  }

  static StateManifest read(Location file) {
    StateJson json = StateJson.read(file, FORMAT);
    long version = json.whole("version");
    boolean known = version >= 1 && version <= SectorManifest.VERSION;
    String unknown =
        "it has format version "
            + version
            + ", but this Sparket reads up to "
            + SectorManifest.VERSION;
    if (!isSealed(json)) {
      throw json.damaged(known ? "its checksum does not match" : unknown);
    }
    if (!known) {
      throw new RefusalException(file + ": " + unknown + "; use the release that wrote it");
    }
    return json.get(ManifestJson::manifest);
  }

  private static StateManifest manifest(Node.Mapping root) {
    int version = (int) whole(root, "version");
    Optional<Manifest.Position> position =
        root.get("checkpoint").map(at -> position(at.mapping("checkpoint"), version));
    if (version == SectorManifest.VERSION) {
      return SectorJson.read(root, position);
    }
    return new Manifest(
        embedding(root), precision(root), whole(root, "blockBytes"), parts(root), position);
  }

  private static Embedding embedding(Node.Mapping root) {
    List<Node.Scalar> factor = pair(root.require("factor"), "factor");
    return new Embedding(
        qubitMask(root),
        whole(root, "origin"),
        wholes(root, "directions"),
        new Complex(factor.get(0).real("factor"), factor.get(1).real("factor")));
  }

  static long qubitMask(Node.Mapping root) {
    long mask = whole(root, "qubitMask");
    if (whole(root, "qubits") != Long.SIZE - Long.numberOfLeadingZeros(mask)) {
      throw new IllegalArgumentException("qubits is not the width of qubitMask");
    }
    return mask;
  }

  static Precision precision(Node.Mapping root) {
    return switch (text(root, "precision")) {
      case "double" -> Precision.DOUBLE;
      case "single" -> Precision.SINGLE;
      default -> throw new IllegalArgumentException("its precision is neither double nor single");
    };
  }

  static List<Manifest.Part> parts(Node.Mapping owner) {
    return items(owner, "parts").stream().map(part -> part(part.mapping("a part"))).toList();
  }

  private static Manifest.Part part(Node.Mapping part) {
    return new Manifest.Part(text(part, "file"), whole(part, "bytes"), wholes(part, "crc32c"));
  }

  private static Manifest.Position position(Node.Mapping position, int version) {
    Map<String, String> job = new TreeMap<>();
    for (Node item : items(position, "job")) {
      List<Node.Scalar> trait = pair(item, "an entry of job");
      job.put(trait.get(0).text(), trait.get(1).text());
    }
    return new Manifest.Position(
        version,
        job,
        whole(position, "seed"),
        whole(position, "calls"),
        whole(position, "gates"),
        whole(position, "trace"),
        whole(position, "answerBytes"),
        whole(position, "answerCrc32c"),
        version == 1 ? List.of() : Arrays.stream(wholes(position, "open")).boxed().toList(),
        version == 1
            ? Manifest.Content.STATE
            : Manifest.Content.valueOf(text(position, "content").toUpperCase(Locale.ROOT)));
  }

  private static long[] wholes(Node.Mapping map, String key) {
    return items(map, key).stream().mapToLong(item -> item.scalar(key).whole(key)).toArray();
  }

  private static List<Node.Scalar> pair(Node node, String what) {
    List<Node> items = node.sequence(what).items();
    if (items.size() != 2) {
      throw new IllegalArgumentException(what + " is not a pair");
    }
    return List.of(items.get(0).scalar(what), items.get(1).scalar(what));
  }
}
