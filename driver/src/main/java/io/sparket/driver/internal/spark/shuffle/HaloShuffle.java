package io.sparket.driver.internal.spark.shuffle;

import io.sparket.kernels.internal.sector.Halo;
import io.sparket.kernels.internal.sector.PartPlanes;
import io.sparket.kernels.internal.sector.RowPiece;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function0;
import scala.Tuple2;

/** Brings each partition of a sector the rows that it borrows for one step. */
public final class HaloShuffle {
  private final ChunkShuffle shuffle;
  private final List<Integer> planes;
  private final Function0<Halo> halo;

  /**
   * Describes the shuffle of some planes' rows, which tasks get from a function; {@link #write}
   * runs it.
   */
  public HaloShuffle(
      JavaSparkContext context,
      JavaRDD<PartPlanes> from,
      List<Integer> planes,
      Function0<Halo> halo) {
    this.planes = planes;
    this.halo = halo;
    shuffle =
        new ChunkShuffle(
            context,
            from.flatMap(part -> MapTask.chunks(part, planes, halo.call())),
            from.getNumPartitions());
  }

  /** Runs the map side. */
  public void write() throws SparkException {
    shuffle.write();
  }

  /** Returns the parts with their borrowed rows. Tasks run where those parts are. */
  public JavaRDD<PartPlanes> deliverTo(JavaRDD<PartPlanes> parts) {
    List<Integer> numbers = planes;
    Function0<Halo> rows = halo;
    return parts.zipPartitions(
        shuffle.received(),
        (own, records) -> {
          PartPlanes part = own.next();
          receive(part, numbers, rows.call().rows()[part.number()], records);
          return List.of(part).iterator();
        });
  }

  private static void receive(
      PartPlanes part, List<Integer> planes, int[] rows, Iterator<Tuple2<Integer, Chunk>> records) {
    Set<RowPiece> missing = new HashSet<>(part.pieces(planes, rows));
    part.borrow(planes, rows);
    while (records.hasNext()) {
      Chunk.Incoming chunk = (Chunk.Incoming) records.next()._2();
      RowPiece piece = RowPiece.of(chunk.offset());
      if (!missing.remove(piece)) {
        throw new LostStateException(
            "partition " + part.number() + " received a row that does not belong there");
      }
      part.unpack(piece, chunk.data());
      chunk.recycle().run();
    }
    if (!missing.isEmpty()) {
      throw new LostStateException(
          "partition " + part.number() + " received only some of its rows");
    }
  }

  /** Deletes the files. */
  public void delete() {
    shuffle.delete();
  }
}
