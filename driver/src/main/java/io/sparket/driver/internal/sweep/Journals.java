package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.files.Location;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/** The files of all {@link JournalWriter}s, read as one sequence of points. */
final class Journals {
  private static final Pattern NAME = Pattern.compile("(\\d{1,9})-(\\d{1,9})-[-0-9a-f]+");

  /** Of several records of a point, a success is best, and then the latest round's. */
  private static final Comparator<Cursor> ORDER =
      Comparator.<Cursor>comparingInt(cursor -> cursor.result.point())
          .thenComparing(cursor -> cursor.result.failure().isPresent())
          .thenComparingInt(cursor -> -cursor.file.round());

  /** Takes points one by one. */
  interface Visitor {
    void visit(PointResult result) throws IOException;
  }

  /** Takes points one by one, each with the round that recorded it. */
  interface RoundVisitor {
    void visit(PointResult result, int round) throws IOException;
  }

  private record File(Location location, int round, int firstPoint) {}

  private record Cursor(File file, DataInputStream in, PointResult result) {}

  private final List<File> files = new ArrayList<>();

  /** Lists the files that a folder has now. */
  Journals(Location folder) throws IOException {
    for (Location.Status status : folder.list()) {
      Matcher name = NAME.matcher(status.name());
      if (name.matches()) {
        int round = Integer.parseInt(name.group(1));
        files.add(new File(folder.child(name.group()), round, Integer.parseInt(name.group(2))));
      }
    }
    files.sort(Comparator.comparingInt(File::firstPoint));
  }

  static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  int nextRound() {
    return 1 + files.stream().mapToInt(File::round).max().orElse(0);
  }

  /** Visits each recorded point once, in order. Only files that overlap are open together. */
  void forEach(Visitor visitor) throws IOException {
    forEachWithRound((result, round) -> visitor.visit(result));
  }

  void forEachWithRound(RoundVisitor visitor) throws IOException {
    Queue<File> unopened = new ArrayDeque<>(files);
    Queue<Cursor> open = new PriorityQueue<>(ORDER);
    try {
      int last = -1;
      while (!unopened.isEmpty() || !open.isEmpty()) {
        if (!unopened.isEmpty()
            && (open.isEmpty() || unopened.element().firstPoint <= open.element().result.point())) {
          File file = unopened.remove();
          advance(file, new DataInputStream(new BufferedInputStream(file.location.open())), open);
          continue;
        }
        Cursor cursor = open.remove();
        advance(cursor.file, cursor.in, open);
        if (cursor.result.point() > last) {
          last = cursor.result.point();
          visitor.visit(cursor.result, cursor.file.round());
        }
      }
    } finally {
      for (Cursor cursor : open) {
        cursor.in.close();
      }
    }
  }

  private static void advance(File file, DataInputStream in, Queue<Cursor> open)
      throws IOException {
    Optional<PointResult> next = Optional.empty();
    try {
      next = read(in);
      next.ifPresent(result -> open.add(new Cursor(file, in, result)));
    } finally {
      if (next.isEmpty()) {
        in.close();
      }
    }
  }

  /** A torn or damaged record ends its file, so its points count as not yet run. */
  private static Optional<PointResult> read(DataInputStream in) throws IOException {
    try {
      int length = in.readInt();
      int checksum = in.readInt();
      byte[] bytes = in.readNBytes(Math.max(0, length));
      return length > 0 && bytes.length == length && checksum(bytes) == checksum
          ? Optional.of(PointResult.decode(bytes))
          : Optional.empty();
    } catch (EOFException end) {
      return Optional.empty();
    }
  }
}
