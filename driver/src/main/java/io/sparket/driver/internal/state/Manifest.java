package io.sparket.driver.internal.state;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.engine.HeapRoom;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a stored state consists of.
 *
 * @param blockBytes how much of a part one checksum covers
 * @param parts equal ranges of the amplitudes, in order
 * @param position where the job stood, if this is a checkpoint
 */
record Manifest(
    Embedding embedding,
    Precision precision,
    long blockBytes,
    List<Part> parts,
    Optional<Position> position) {
  /** One file of amplitudes, with the CRC32C of each of its blocks. */
  record Part(String file, long bytes, long[] checksums) implements Serializable {}

  /**
   * How far a job had come.
   *
   * @param job what tells the job from others: each input and flag, with its value
   * @param calls how many calls the simulator had taken
   * @param trace the {@link CallHash} of those calls
   * @param answerBytes the size of the {@link AnswerLog}
   */
  record Position(
      Map<String, String> job,
      long seed,
      long calls,
      long gates,
      long trace,
      long answerBytes,
      long answerChecksum) {
    Position {
      if (calls < 1 || gates < 0 || gates > calls) {
        throw new IllegalArgumentException("its counts of calls and gates are impossible");
      }
    }
  }

  Manifest {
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
