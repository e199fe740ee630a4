package io.sparket.driver.internal.cli;

import io.sparket.kernels.Simulator;
import java.util.function.Supplier;

/** A parsed and checked piece of work, which can run on any engine and more than once. */
interface Job {
  /** Returns the register's width. */
  int qubits();

  /** Returns the number of qubits that a simulator will be asked for. */
  int simulatedQubits();

  /** Returns about how many gates the job takes. */
  long gates();

  /** Tells whether the answers may depend on the seed. */
  boolean random();

  /** Returns this job following one random history, which is enough to size its state. */
  Job withOneShot();

  /** Returns this job with something done to its first and its final state. */
  Job withEnds(Ends ends);

  /** Does the work. Each call of {@code simulators} gives a new one, which the job closes. */
  Answers run(Supplier<? extends Simulator> simulators);
}
