package io.sparket.driver.internal.cli;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Statistics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** What a job found; whatever was not asked for is empty. */
record Answers(
    Map<String, Long> counts,
    List<Amplitude> chosen,
    List<Amplitude> likeliest,
    Map<String, Double> expectations,
    OptionalDouble energy,
    Statistics statistics,
    OptionalLong resumedAtGate) {

  Answers(
      Map<String, Long> counts,
      List<Amplitude> chosen,
      List<Amplitude> likeliest,
      Map<String, Double> expectations,
      OptionalDouble energy,
      Statistics statistics) {
    this(counts, chosen, likeliest, expectations, energy, statistics, OptionalLong.empty());
  }

  Answers resumedAt(OptionalLong gate) {
    return new Answers(counts, chosen, likeliest, expectations, energy, statistics, gate);
  }

  /** Returns the chosen amplitudes and then the likeliest, each basis state once. */
  List<Amplitude> amplitudes() {
    Map<Long, Amplitude> all = new LinkedHashMap<>();
    for (List<Amplitude> part : List.of(chosen, likeliest)) {
      for (Amplitude amplitude : part) {
        all.putIfAbsent(amplitude.index(), amplitude);
      }
    }
    return new ArrayList<>(all.values());
  }
}
