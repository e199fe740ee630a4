package io.sparket.driver.internal.state;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.library.internal.CallHash;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a stored state of the full engine consists of.
 *
 * @param blockBytes how much of a part one checksum covers
 * @param parts equal ranges of the amplitudes, in order
 * @param position where the job stood, if this is a checkpoint
 */
public record Manifest(
    Embedding embedding,
    Precision precision,
    long blockBytes,
    List<Part> parts,
    Optional<Position> position)
    implements StateManifest {
  /** One file of amplitudes, with the CRC32C of each of its blocks. */
  public record Part(String file, long bytes, long[] checksums) implements Serializable {}

  /** What a checkpoint's amplitudes are. */
  public enum Content {
    /** The state of a simulator. */
    STATE,
    /** A method's vectors, as one state whose high qubits number the vector. */
    VECTORS,
    /** No qubits: the job was between two simulators. */
    NOTHING
  }

  /**
   * How far a job had come.
   *
   * @param version that of the format, which says how the job is described
   * @param job what tells the job from others: in format 1 its flags, and later its identity
   * @param calls how many calls the job had made
   * @param trace the {@link CallHash} of those calls
   * @param answerBytes the size of the log of their answers
   * @param open the count of calls before each compound call that was under way
   */
  public record Position(
      int version,
      Map<String, String> job,
      long seed,
      long calls,
      long gates,
      long trace,
      long answerBytes,
      long answerChecksum,
      List<Long> open,
      Content content) {
    /** The format of the full engine's checkpoints. Its saved states need only format 1. */
    public static final int VERSION = 2;

    public Position {
      if (calls < 1 || gates < 0 || (version == 1 && gates > calls)) {
        throw new IllegalArgumentException("its counts of calls and gates are impossible");
      }
    }
  }

  @Override
  public List<Part> files() {
    return parts;
  }

  @Override
  public Optional<SectorSpace> sector() {
    return Optional.empty();
  }

  public Manifest {
    long partBytes = parts.isEmpty() ? 0 : parts.get(0).bytes();
    boolean sound =
        Long.bitCount(blockBytes) == 1
            && parts.stream().map(Part::file).distinct().count() == parts.size()
            && blockBytes >= precision.bytesPerAmplitude()
            && (double) partBytes * parts.size()
                == HeapRoom.stateBytes(embedding.bits(), precision);
    for (Part part : parts) {
      sound &= part.bytes() == partBytes && part.checksums().length * blockBytes == partBytes;
      sound &= part.file().matches("\\w[\\w.-]*");
    }
    if (!sound) {
      throw new IllegalArgumentException("its parts do not add up to the state");
    }
  }
}
