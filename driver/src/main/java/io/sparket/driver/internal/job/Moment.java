package io.sparket.driver.internal.job;

import io.sparket.driver.internal.evolution.Evolution;
import io.sparket.driver.internal.evolution.Probes;
import io.sparket.driver.internal.report.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What was observed at one time.
 *
 * @param standardErrors those of an average over trajectories, by name; the energy's is "energy"
 */
public record Moment(
    double time,
    Map<String, Double> expectations,
    OptionalDouble energy,
    Map<String, Double> standardErrors) {
  /**
   * Names the values of a run of probes.
   *
   * @param errors the values' standard errors, or none
   * @param from the position in both arrays of the first probe's value
   */
  private static Moment of(double time, Probes probes, double[] values, double[] errors, int from) {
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
    Double energy = probes.energy() ? expectations.remove(Probes.ENERGY) : null;
    return new Moment(
        time,
        expectations,
        energy == null ? OptionalDouble.empty() : OptionalDouble.of(energy),
        standardErrors);
  }

  /** Names all the readings of an evolution. */
  static List<Moment> allOf(Evolution evolution, double[] values, double[] errors) {
    int width = evolution.probes().names().size();
    List<Moment> moments = new ArrayList<>();
    for (int i = 0; i < evolution.moments(); i++) {
      moments.add(of(evolution.timeOf(i), evolution.probes(), values, errors, i * width));
    }
    return moments;
  }

  /** Returns the expectations and then the energy, as rows with this time or none. */
  public List<Row> values(OptionalDouble shownTime) {
    List<Row> values = new ArrayList<>();
    OptionalDouble real = OptionalDouble.empty();
    expectations.forEach(
        (name, value) ->
            values.add(new Row(Row.EXPECTATION, name, shownTime, value, real, error(name))));
    energy.ifPresent(
        value -> values.add(new Row(Row.ENERGY, "", shownTime, value, real, error(Probes.ENERGY))));
    return values;
  }

  private OptionalDouble error(String name) {
    Double error = standardErrors.get(name);
    return error == null ? OptionalDouble.empty() : OptionalDouble.of(error);
  }
}
