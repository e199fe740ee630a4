package io.sparket.driver.internal.settings;

import static io.sparket.driver.internal.settings.Setting.choice;
import static io.sparket.driver.internal.settings.Setting.lookedUp;
import static io.sparket.driver.internal.settings.Setting.real;
import static io.sparket.driver.internal.settings.Setting.small;
import static io.sparket.driver.internal.settings.Setting.toggle;
import static io.sparket.driver.internal.settings.Setting.whole;

import io.sparket.library.internal.method.MethodKind;
import io.sparket.library.job.EvolveJob;
import io.sparket.library.job.GroundJob;
import io.sparket.library.job.Method;
import io.sparket.library.job.Observable;
import java.util.Arrays;
import java.util.List;

/** The settings that only {@code evolve} or {@code ground} has. */
final class MethodTables {
  static final Section<EvolveJob> EVOLUTION =
      new Section<>(
          "The evolution",
          List.of(
              lookedUp(
                  "time",
                  Key.of(Key.Kind.REAL),
                  "T",
                  "The total time; a negative one evolves backwards."),
              lookedUp(
                  "to",
                  Key.TEXT,
                  "HAMILTONIAN",
                  "Change linearly into this Hamiltonian over the time."),
              whole("every", "K", "Observe after each K steps.", EvolveJob::withEvery),
              whole(
                  "time-points",
                  "N",
                  "Observe at N evenly spaced times.",
                  EvolveJob::withTimePoints),
              toggle("energy", "Report the energy.", job -> job.observing(Observable.energy())),
              toggle(
                  "trotter-error",
                  "Report the final state's distance from the exact one.",
                  EvolveJob::withTrotterError)));

  static final Section<Method> EVOLVING =
      new Section<>(
          "The method",
          List.of(
              choice(
                  "method",
                  names(true),
                  "trotter (default), qdrift, lcu or exact.",
                  MethodTables::named),
              whole("steps", "R", "The number of equal steps.", Method::withSteps),
              real(
                  "tolerance",
                  "E",
                  "The most error in the final state; chooses the steps or the order.",
                  Method::withTolerance),
              small(
                  "order",
                  "K",
                  "trotter: 1 or even (default 2). lcu: the Taylor order.",
                  Method::withOrder)));

  static final Section<EvolveJob> NOISE =
      new Section<>(
          "Open systems",
          List.of(
              real(
                  "decay",
                  "RATE",
                  "Each qubit decays from 1 to 0 at this rate.",
                  EvolveJob::withDecay),
              real(
                  "dephasing",
                  "RATE",
                  "Each qubit suffers Z flips at this rate.",
                  EvolveJob::withDephasing),
              small(
                  "trajectories",
                  "N",
                  "Average N random evolutions (default 1000 with noise).",
                  EvolveJob::withTrajectories)));

  static final Section<GroundJob> SECTOR =
      new Section<>(
          "Where to search",
          List.of(
              Setting.small(
                  "ones", "K", "Search only the basis states with K ones.", GroundJob::withOnes)));

  static final Section<EvolveJob> CONSERVED =
      new Section<>(
          "Conserved number",
          List.of(
              Setting.small(
                  "ones",
                  "K",
                  "Refuse the job unless its state always has K ones.",
                  EvolveJob::withOnes)));

  static final Section<Method> SEARCHING =
      new Section<>(
          "The method",
          List.of(
              choice(
                  "method",
                  names(false),
                  "lanczos (default) or phase-estimation.",
                  MethodTables::named),
              real(
                  "tolerance",
                  "E",
                  "In energy: the most residual, or the worth of the last bit.",
                  Method::withTolerance),
              small(
                  "max-iterations",
                  "N",
                  "lanczos: give up after N iterations (default 2000).",
                  Method::withMaxIterations),
              small(
                  "bits",
                  "B",
                  "phase-estimation: the bits to read (default 12).",
                  Method::withBits),
              small(
                  "runs",
                  "N",
                  "phase-estimation: keep the lowest of N (default 5).",
                  Method::withRuns),
              whole(
                  "steps",
                  "R",
                  "phase-estimation: Trotter steps (default: measured).",
                  Method::withSteps),
              small(
                  "order",
                  "K",
                  "phase-estimation: the Trotter order (default 2).",
                  Method::withOrder)));

  private MethodTables() {}

  private static List<String> names(boolean evolving) {
    return Arrays.stream(MethodKind.values())
        .filter(kind -> kind.evolves() == evolving)
        .map(MethodKind::toString)
        .toList();
  }

  private static Method named(Method usual, String name) {
    return Method.named(name);
  }
}
