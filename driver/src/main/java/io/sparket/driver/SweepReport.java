package io.sparket.driver;

import java.util.List;

/** How a sweep went. Only Sparket implements this interface; later releases may add methods. */
public interface SweepReport {
  /**
   * Returns the URI of the table as Parquet. The same table is beside it as {@code results.csv}.
   */
  String table();

  /** Returns the seed from which each point's is derived. */
  long seed();

  /** Returns the number of points. */
  int points();

  /** Returns how many points earlier runs had finished. */
  int reusedPoints();

  /** Returns how many points failed. The next run tries them again. */
  int failed();

  /** Returns a message for each of the first few points that failed; the table has them all. */
  List<String> firstFailures();

  /** Returns the JSON object that the command line prints. */
  String toJson();
}
