package io.sparket.driver;

import io.sparket.kernels.Statistics;
import java.util.List;

/**
 * What a job would take. Sizes are in bytes, as doubles since they can exceed a long. Only Sparket
 * implements this interface; later releases may add methods.
 */
public interface Plan {
  /** Returns the register's width. */
  int qubits();

  /** Returns the size of the state at its largest, with the method's other vectors. */
  double stateBytes();

  /** Returns the number of executors; this process counts as one. */
  int executors();

  /** Returns the cores of each. */
  int executorCores();

  /** Returns the heap of each. */
  double executorMemoryBytes();

  /** Returns how much of each heap the amplitudes must have. */
  double memoryBytes();

  /** Returns the threads of a task. */
  int threadsPerTask();

  /** Returns the scratch disk of all hosts together. */
  double diskBytes();

  /** Returns what all exchanges write; they read as much. */
  double shuffledBytes();

  /** Returns the statistics that the run would report. */
  Statistics statistics();

  /** Returns what a reader must know to trust the figures. */
  List<String> notes();

  /** Returns a shell command that submits the job; a Java program puts its own jar in it. */
  String sparkSubmit();

  /** Returns the JSON object that the command line prints. */
  String toJson();
}
