package io.sparket.library.internal.method;

import java.util.Map;
import java.util.Optional;

/** A job that has been checked, with its defaults filled in. It can run on any host, many times. */
public interface Computation {
  /** Checks a job, or refuses it. */
  static Computation of(Preparable job, Conditions conditions) {
    return job.prepare(conditions);
  }

  /** Returns what is known of the work before it starts. */
  Outline outline();

  /** Returns what the answers depend on, by setting. Jobs that mean the same give the same. */
  Map<String, String> identity();

  /** Returns what else decides the rows of its report, such as the observables' names. */
  String layout();

  /** Makes a few calls that take as much memory as the whole job, for a dry run to count. */
  void occupy(Host host);

  /** Returns how it would run on the sector engine, if it can and that is better. */
  default Optional<SectorUse> inSector() {
    return Optional.empty();
  }

  /** Does the work. */
  Findings run(Host host);
}
