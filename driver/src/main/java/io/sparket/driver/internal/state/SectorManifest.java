package io.sparket.driver.internal.state;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.extension.SectorSpace;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * What a stored state of the sector engine consists of.
 *
 * @param qubits the mask of allocated qubits
 * @param planes the real and imaginary parts of vectors that are stored; all others are 0
 * @param position where the job stood, if this is a checkpoint
 */
public record SectorManifest(
    long qubits,
    SectorSpace space,
    Precision precision,
    List<Plane> planes,
    Optional<Manifest.Position> position)
    implements StateManifest {
  /** The format that has this form. */
  public static final int VERSION = 3;

  /** How much of a file one checksum covers. */
  static final int BLOCK_BYTES = 1 << 20;

  /** Up to here a count of states is exact in a double, and their bytes fit in a long. */
  private static final double MOST_STATES = 0x1p46;

  /**
   * The real or the imaginary parts of one vector.
   *
   * @param scale kept apart from the numbers, so that a resumed job rounds as an undisturbed one
   * @param parts one number for each state, in the {@link SectorOrder}
   */
  record Plane(int vector, boolean imaginary, double scale, List<Manifest.Part> parts)
      implements Serializable {}

  public SectorManifest {
    if (qubits < 0
        || ((space.reference() | space.qubits()) & ~qubits) != 0
        || (space.rowQubits() & space.columnQubits()) != 0
        || space.size() > MOST_STATES) {
      throw new IllegalArgumentException("its sector is not one of its qubits");
    }
    Manifest.Content content =
        position.map(Manifest.Position::content).orElse(Manifest.Content.STATE);
    int lastVector =
        switch (content) {
          case NOTHING -> -1;
          case STATE -> 0;
          case VECTORS -> Integer.MAX_VALUE;
        };
    if (planes.stream()
            .anyMatch(plane -> plane.vector < 0 || plane.vector > lastVector || plane.scale == 0)
        || planes.stream()
                .map(plane -> 2L * plane.vector + (plane.imaginary ? 1 : 0))
                .distinct()
                .count()
            != planes.size()) {
      throw new IllegalArgumentException("its planes are not those of its vectors");
    }
    List<Manifest.Part> files = files(planes);
    long bytes = new SectorOrder(space).size() * numberBytes(precision);
    if (files.stream().map(Manifest.Part::file).distinct().count() != files.size()
        || !files.stream().allMatch(part -> isSound(part, precision) && part.bytes() <= bytes)
        || planes.stream()
            .anyMatch(
                plane -> plane.parts.stream().mapToLong(Manifest.Part::bytes).sum() != bytes)) {
      throw new IllegalArgumentException("its parts do not add up to the state");
    }
  }

  /** Tells whether every imaginary part is 0. */
  public boolean isReal() {
    return planes.stream().noneMatch(Plane::imaginary);
  }

  static int numberBytes(Precision precision) {
    return precision.bytesPerAmplitude() / 2;
  }

  private static boolean isSound(Manifest.Part part, Precision precision) {
    return part.file().matches("\\w[\\w.-]*")
        && part.bytes() > 0
        && part.bytes() % numberBytes(precision) == 0
        && part.checksums().length == (part.bytes() - 1) / BLOCK_BYTES + 1;
  }

  private static List<Manifest.Part> files(List<Plane> planes) {
    return planes.stream().flatMap(plane -> plane.parts.stream()).toList();
  }

  @Override
  public List<Manifest.Part> files() {
    return files(planes);
  }

  @Override
  public Optional<SectorSpace> sector() {
    return Optional.of(space);
  }
}
