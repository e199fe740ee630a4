package io.sparket.library.internal.method;

import io.sparket.library.internal.text.Wording;
import io.sparket.library.job.TimePoint;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What was observed at one time.
 *
 * @param energyValue null if it was not observed
 */
record Observed(
    double time,
    Map<String, Double> expectations,
    @Nullable Double energyValue,
    Map<String, Double> standardErrors)
    implements TimePoint {
  static final Observed NOTHING = new Observed(0, Map.of(), null, Map.of());

  Observed {
    expectations = Collections.unmodifiableMap(expectations);
    standardErrors = Collections.unmodifiableMap(standardErrors);
  }

  /**
   * Names the values of a run of probes.
   *
   * @param errors the values' standard errors, or none
   * @param from the position in both arrays of the first probe's value
   */
  static Observed of(double time, Probes probes, double[] values, double[] errors, int from) {
    Map<String, Double> expectations = new LinkedHashMap<>();
    Map<String, Double> standardErrors = new LinkedHashMap<>();
    int at = from;
    for (String name : probes.names()) {
      expectations.put(name, values[at]);
      if (errors.length > 0) {
        standardErrors.put(name, errors[at]);
      }
      at++;
    }
    Double energy = expectations.remove(Probes.ENERGY);
    return new Observed(time, expectations, energy, standardErrors);
  }

  @Override
  public double expectation(String name) {
    Double value = name.equals(Probes.ENERGY) ? energyValue : expectations.get(name);
    if (value == null) {
      throw new IllegalArgumentException(
          Wording.quote(name) + " was not observed; the report has " + expectations.keySet());
    }
    return value;
  }

  @Override
  public OptionalDouble energy() {
    return energyValue == null ? OptionalDouble.empty() : OptionalDouble.of(energyValue);
  }
}
