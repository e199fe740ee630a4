package io.sparket.driver.internal.state;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.Embedding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/** Writes and reads a manifest. Its last member is the CRC32C of the text before that member. */
final class ManifestJson {
  private static final String FORMAT = "sparket-state";
  private static final int VERSION = 1;
  private static final String CHECKSUM = "\"checksum\"";
  private static final JsonFactory JSON = new JsonFactory();

  private ManifestJson() {}

  static byte[] write(Manifest manifest) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes).useDefaultPrettyPrinter()) {
      Embedding embedding = manifest.embedding();
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      json.writeNumberField("version", VERSION);
      json.writeNumberField("qubits", embedding.width());
      json.writeNumberField("qubitMask", embedding.qubits());
      json.writeStringField("precision", manifest.precision().name().toLowerCase(Locale.ROOT));
      json.writeNumberField("origin", embedding.origin());
      json.writeFieldName("directions");
      json.writeArray(embedding.directions(), 0, embedding.bits());
      json.writeFieldName("factor");
      json.writeArray(new double[] {embedding.factor().re(), embedding.factor().im()}, 0, 2);
      json.writeNumberField("blockBytes", manifest.blockBytes());
      json.writeArrayFieldStart("parts");
      for (Manifest.Part part : manifest.parts()) {
        json.writeStartObject();
        json.writeStringField("file", part.file());
        json.writeNumberField("bytes", part.bytes());
        json.writeFieldName("crc32c");
        json.writeArray(part.checksums(), 0, part.checksums().length);
        json.writeEndObject();
      }
      json.writeEndArray();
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
    json.writeEndObject();
  }

  private static long checksum(byte[] bytes) {
    int end = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(CHECKSUM);
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, Math.max(0, end));
    return crc.getValue();
  }

  static Manifest read(Location file) {
    try (InputStream in = file.open()) {
      byte[] bytes = in.readAllBytes();
      JsonValues json = new JsonValues(bytes);
      if (!json.has("/format") || !FORMAT.equals(json.text("/format"))) {
        throw new DamagedStateException(file, "it is not the manifest of a Sparket state");
      }
      long version = json.number("/version");
      String unknown = "it has format version " + version + ", but this Sparket reads " + VERSION;
      if (json.number("/checksum") != checksum(bytes)) {
        throw new DamagedStateException(
            file, version == VERSION ? "its checksum does not match" : unknown);
      }
      if (version != VERSION) {
        throw new RefusalException(file + ": " + unknown + "; use the release that wrote it");
      }
      return manifest(json);
    } catch (IOException e) {
      throw new DamagedStateException(file, e);
    } catch (IllegalArgumentException e) {
      throw new DamagedStateException(file, Location.reason(e));
    }
  }

  private static Manifest manifest(JsonValues json) {
    Complex factor =
        new Complex(
            Double.parseDouble(json.text("/factor/0")), Double.parseDouble(json.text("/factor/1")));
    List<Manifest.Part> parts = new ArrayList<>();
    for (int i = 0; json.has("/parts/" + i + "/file"); i++) {
      String part = "/parts/" + i;
      parts.add(
          new Manifest.Part(
              json.text(part + "/file"),
              json.number(part + "/bytes"),
              json.numbers(part + "/crc32c")));
    }
    return new Manifest(
        new Embedding(
            json.number("/qubitMask"), json.number("/origin"), json.numbers("/directions"), factor),
        Precision.valueOf(json.text("/precision").toUpperCase(Locale.ROOT)),
        json.number("/blockBytes"),
        parts,
        json.has("/checkpoint/calls") ? Optional.of(position(json)) : Optional.empty());
  }

  private static Manifest.Position position(JsonValues json) {
    Map<String, String> job = new TreeMap<>();
    for (int i = 0; json.has("/checkpoint/job/" + i + "/0"); i++) {
      job.put(json.text("/checkpoint/job/" + i + "/0"), json.text("/checkpoint/job/" + i + "/1"));
    }
    return new Manifest.Position(
        job,
        json.number("/checkpoint/seed"),
        json.number("/checkpoint/calls"),
        json.number("/checkpoint/gates"),
        json.number("/checkpoint/trace"),
        json.number("/checkpoint/answerBytes"),
        json.number("/checkpoint/answerCrc32c"));
  }
}
