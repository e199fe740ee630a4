package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.state.Checkpoints;
import io.sparket.driver.internal.state.ResumableSimulator;
import io.sparket.kernels.Simulator;
import java.time.Duration;
import java.util.function.Supplier;

/** A job that writes checkpoints, and resumes from them. */
record ResumableJob(Job job, Checkpoints checkpoints, Duration interval) implements Job {
  @Override
  public int qubits() {
    return job.qubits();
  }

  @Override
  public int simulatedQubits() {
    return job.simulatedQubits();
  }

  @Override
  public long gates() {
    return job.gates();
  }

  @Override
  public boolean random() {
    return job.random();
  }

  /** Sizing the state touches no checkpoint. */
  @Override
  public Job withOneShot() {
    return job.withOneShot();
  }

  @Override
  public Job withEnds(Ends ends) {
    return new ResumableJob(job.withEnds(ends), checkpoints, interval);
  }

  @Override
  public Answers run(Supplier<? extends Simulator> simulators) {
    ResumableSimulator simulator = new ResumableSimulator(simulators.get(), checkpoints, interval);
    try {
      Answers answers = job.run(() -> simulator);
      simulator.finish();
      return answers.resumedAt(simulator.resumedAtGate());
    } finally {
      simulator.dispose();
    }
  }
}
