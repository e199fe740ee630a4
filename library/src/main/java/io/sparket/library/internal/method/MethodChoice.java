package io.sparket.library.internal.method;

import java.util.Optional;

/** A method of evolution with its steps, or with the search that will choose them. */
record MethodChoice(EvolutionMethod method, long steps, Optional<StepSearch> search) {
  private static final double LCU_TOLERANCE = 1e-6;

  /** Checks an evolution's method against its other settings, and fills in the defaults. */
  static MethodChoice of(EvolveSettings job, Conditions conditions) {
    MethodSettings asked = job.method();
    Dynamics dynamics = job.dynamics();
    double least = conditions.isSingle() ? 1e-5 : 1e-13;
    double usual =
        asked.kind() == MethodKind.LCU
            ? LCU_TOLERANCE
            : ExactMethod.usual(conditions.precision()).tolerance();
    double tolerance = asked.tolerance(usual, least, conditions);
    checkSteps(asked, job.cadence());
    checkSchedule(asked, dynamics);
    long steps = asked.whole("steps", job.cadence().roundUp(1));
    return switch (asked.kind()) {
      case TROTTER ->
          new MethodChoice(
              asked.formula(),
              steps,
              asked.has("tolerance")
                  ? Optional.of(new StepSearch(asked.formula(), tolerance))
                  : Optional.empty());
      case QDRIFT -> {
        QDriftMethod method = new QDriftMethod(job.noise().isAveraged());
        yield of(
            method,
            job.cadence()
                .roundUp(asked.has("steps") ? steps : method.stepsFor(dynamics, tolerance)));
      }
      case LCU ->
          of(
              asked.has("order")
                  ? new LcuMethod((int) asked.whole("order", 0))
                  : LcuMethod.within(tolerance, dynamics, steps),
              steps);
      case EXACT -> of(new ExactMethod(tolerance, conditions.precision()), steps);
      case LANCZOS, PHASE_ESTIMATION ->
          throw new IllegalArgumentException(asked + " does not evolve");
    };
  }

  private static MethodChoice of(EvolutionMethod method, long steps) {
    return new MethodChoice(method, steps, Optional.empty());
  }

  private static void checkSteps(MethodSettings asked, Cadence cadence) {
    boolean given = asked.has("steps");
    Refuse.when(
        asked.kind() == MethodKind.LCU && asked.has("order") && asked.has("tolerance"),
        "tolerance",
        "with `method` lcu, `tolerance` chooses `order`; give only one");
    boolean polynomial = asked.kind() == MethodKind.LCU || asked.kind() == MethodKind.EXACT;
    Refuse.when(
        !polynomial && given == asked.has("tolerance"),
        "steps",
        "give either `steps` R, or `tolerance` E to have the steps chosen"
            + (given ? ", but not both" : "; `method` exact needs neither"));
    Refuse.when(
        cadence.every() > 0 && cadence.points() > 0,
        "every",
        "give `every` or `time-points`, but not both");
    long steps = asked.whole("steps", 0);
    Refuse.when(
        cadence.roundUp(steps) != steps,
        "time-points",
        "`time-points` must divide `steps`; give `steps` "
            + cadence.roundUp(steps)
            + ", or `every` K");
    Refuse.when(
        polynomial && !given && cadence.every() > 0,
        "every",
        "`every` (unlike `time-points` N) needs `steps` R");
  }

  private static void checkSchedule(MethodSettings asked, Dynamics dynamics) {
    if (!dynamics.isLinear()) {
      Refuse.when(
          asked.kind() == MethodKind.EXACT || !asked.has("steps") || asked.has("tolerance"),
          "method",
          "Sparket cannot bound the error along a function of time; give `steps` and no `tolerance`, with `method` trotter, qdrift or lcu");
    } else if (asked.kind() == MethodKind.LCU && !dynamics.isConstant()) {
      Refuse.when(!asked.has("steps"), "to", "`to` with `method` lcu needs `steps` R");
      Refuse.when(
          asked.has("tolerance"),
          "tolerance",
          "`method` lcu cannot bound its error along `to`; drop `tolerance`, or use `method` trotter or exact");
    }
  }
}
