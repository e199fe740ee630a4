package io.sparket.driver.internal.sweep;

import io.sparket.driver.RunOptions;
import io.sparket.library.input.Source;
import io.sparket.library.job.Job;
import java.io.Serializable;
import java.util.function.Consumer;

/** Makes the job of each point of a sweep. It travels to the executors. */
public interface Points extends Serializable {
  /** A point's job, with the options that it adds to those of the whole sweep. */
  record PointJob(Job job, RunOptions options) {}

  /** Reads a point's inputs and builds its job, or refuses it. */
  PointJob at(int number, RunOptions common, Consumer<String> warnings);

  /** Returns where a name of a file leads. */
  Source source(String name);

  /** Spells the settings in a message as the sweep's author writes them. */
  default String spell(String message) {
    return message;
  }
}
