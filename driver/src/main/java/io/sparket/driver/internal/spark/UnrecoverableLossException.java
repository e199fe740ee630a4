package io.sparket.driver.internal.spark;

/** Part of the state is gone and the driver cannot replay it; only a rerun of the job helps. */
public final class UnrecoverableLossException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnrecoverableLossException(String why, Throwable failure) {
    super(
        "part of the state was lost or damaged, and "
            + why
            + ". Check the executors and their disks, and rerun the job; with `checkpoint` it"
            + " resumes where it was",
        failure);
  }
}
