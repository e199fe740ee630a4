package io.sparket.kernels;

import java.util.OptionalLong;

/** What a simulator and its forks have done so far. Only simulators implement this interface. */
public interface Statistics {
  /** Returns {@code "local"} or {@code "spark"}. */
  String engine();

  /** Returns the kernels that the workers use, such as {@code "vector-256"} or {@code "scalar"}. */
  String kernel();

  /** Returns how amplitudes are stored. */
  Precision precision();

  /** Returns the number of partitions; 1 in-process. */
  int partitions();

  /** Returns the number of gates received. */
  long gates();

  /** Returns the number of passes over the state that applied gates. */
  long passes();

  /** Returns the number of shuffles that moved amplitudes between partitions. */
  long exchanges();

  /** Returns how many basis states the sector engine stored, if that engine did the work. */
  default OptionalLong sectorSize() {
    return OptionalLong.empty();
  }
}
