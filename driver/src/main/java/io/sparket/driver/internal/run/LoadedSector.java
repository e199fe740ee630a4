package io.sparket.driver.internal.run;

import io.sparket.driver.internal.state.SectorManifest;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.library.internal.method.Computation;
import io.sparket.library.internal.method.Conditions;
import io.sparket.library.internal.method.SectorUse;
import io.sparket.library.job.EvolveJob;
import io.sparket.library.job.Job;
import java.util.Optional;

/** Decides whether an evolution from a saved state of the sector engine can stay on that engine. */
final class LoadedSector {
  /** Three complex vectors: what a polynomial of a constant operator needs from a complex start. */
  private static final int COMPLEX_PLANES = 6;

  private LoadedSector() {}

  /**
   * It can if the same job would store just that sector, had it started from one of its basis
   * states.
   */
  static Optional<SectorUse> use(Job job, SectorManifest saved, Conditions conditions) {
    if (!(job instanceof EvolveJob evolution)) {
      return Optional.empty();
    }
    SectorSpace space = saved.space();
    Conditions unloaded =
        new Conditions(
            conditions.precision(), false, conditions.savesState(), conditions.planning());
    Optional<SectorUse> use =
        Computation.of(evolution.withInitialState(space.reference()), unloaded)
            .inSector()
            .filter(found -> found.space().equals(space));
    // With no conserved number, the sector engine gains only from real arithmetic.
    return saved.isReal()
        ? use
        : use.filter(unused -> space.conserved() != SectorSpace.Conserved.NOTHING)
            .map(found -> new SectorUse(space, Math.max(found.planes(), COMPLEX_PLANES)));
  }
}
