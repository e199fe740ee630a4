package io.sparket.driver.internal.state;

import static io.sparket.driver.internal.state.StateJson.items;
import static io.sparket.driver.internal.state.StateJson.text;
import static io.sparket.driver.internal.state.StateJson.whole;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.library.internal.tree.Node;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes and reads the members of a manifest that describe the sector engine's amplitudes. */
final class SectorJson {
  private SectorJson() {}

  static void write(SectorManifest manifest, JsonGenerator json) throws IOException {
    SectorSpace space = manifest.space();
    json.writeNumberField("version", SectorManifest.VERSION);
    ManifestJson.writeRegister(manifest.qubits(), manifest.precision(), json);
    json.writeObjectFieldStart("sector");
    json.writeNumberField("reference", space.reference());
    json.writeNumberField("rowQubits", space.rowQubits());
    json.writeNumberField("columnQubits", space.columnQubits());
    json.writeStringField("conserved", spelling(space.conserved()));
    json.writeEndObject();
    json.writeNumberField("blockBytes", SectorManifest.BLOCK_BYTES);
    json.writeArrayFieldStart("planes");
    for (SectorManifest.Plane plane : manifest.planes()) {
      json.writeStartObject();
      json.writeNumberField("vector", plane.vector());
      json.writeStringField("holds", plane.imaginary() ? "imaginary" : "real");
      json.writeNumberField("scale", plane.scale());
      ManifestJson.write(plane.parts(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** The format's words stay as they are if the constants are renamed. */
  private static String spelling(SectorSpace.Conserved conserved) {
    return switch (conserved) {
      case NOTHING -> "nothing";
      case TOTAL -> "total";
      case EACH_HALF -> "each-half";
    };
  }

  static SectorManifest read(Node.Mapping root, Optional<Manifest.Position> position) {
    if (whole(root, "blockBytes") != SectorManifest.BLOCK_BYTES) {
      throw new IllegalArgumentException("blockBytes is not " + SectorManifest.BLOCK_BYTES);
    }
    return new SectorManifest(
        ManifestJson.qubitMask(root),
        space(root.require("sector").mapping("sector")),
        ManifestJson.precision(root),
        items(root, "planes").stream().map(plane -> plane(plane.mapping("a plane"))).toList(),
        position);
  }

  private static SectorSpace space(Node.Mapping sector) {
    String conserved = text(sector, "conserved");
    return new SectorSpace(
        whole(sector, "reference"),
        whole(sector, "rowQubits"),
        whole(sector, "columnQubits"),
        Stream.of(SectorSpace.Conserved.values())
            .filter(each -> spelling(each).equals(conserved))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException("conserved is not nothing, total or each-half")));
  }

  private static SectorManifest.Plane plane(Node.Mapping plane) {
    long vector = whole(plane, "vector");
    String holds = text(plane, "holds");
    if (vector != (int) vector || !holds.matches("real|imaginary")) {
      throw new IllegalArgumentException("a plane is not the real or imaginary part of a vector");
    }
    return new SectorManifest.Plane(
        (int) vector,
        holds.equals("imaginary"),
        plane.require("scale").scalar("scale").real("scale"),
        ManifestJson.parts(plane));
  }
}
