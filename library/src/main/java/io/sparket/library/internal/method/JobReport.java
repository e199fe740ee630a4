package io.sparket.library.internal.method;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.library.internal.tree.JsonOutput;
import io.sparket.library.job.Report;
import io.sparket.library.job.TimePoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A computation's findings, with what its host knows of the run. */
public record JobReport(
    int qubits,
    List<String> warnings,
    Findings findings,
    Totals statistics,
    @Nullable Long shownSeed,
    @Nullable Long skippedGates,
    double simulationSeconds)
    implements Report {
  /** Returns the report of a run that took this many nanoseconds. */
  public static Report of(
      Outline outline,
      Findings findings,
      Totals work,
      @Nullable Long seed,
      @Nullable Long skippedGates,
      long nanos) {
    return new JobReport(
        outline.qubits(),
        outline.warnings(),
        findings,
        work,
        seed,
        skippedGates,
        (double) nanos / 1e9);
  }

  private static OptionalLong optional(@Nullable Long value) {
    return value == null ? OptionalLong.empty() : OptionalLong.of(value);
  }

  @Override
  public OptionalLong seed() {
    return optional(shownSeed);
  }

  @Override
  public OptionalLong resumedAtGate() {
    return optional(skippedGates);
  }

  @Override
  public Map<String, Long> counts() {
    return findings.counts();
  }

  @Override
  public List<Amplitude> amplitudes() {
    return findings.amplitudes();
  }

  @Override
  public List<Amplitude> top() {
    return findings.top();
  }

  @Override
  public Map<String, Double> expectations() {
    return findings.last().expectations();
  }

  @Override
  public double expectation(String name) {
    return findings.last().expectation(name);
  }

  @Override
  public OptionalDouble energy() {
    return findings.last().energy();
  }

  @Override
  public Map<String, Double> standardErrors() {
    return findings.last().standardErrors();
  }

  @Override
  public List<TimePoint> series() {
    return findings.series();
  }

  @Override
  public Optional<String> method() {
    return Optional.ofNullable(findings.method());
  }

  @Override
  public Map<String, Number> figures() {
    return findings.figures();
  }

  @Override
  public List<Iteration> convergence() {
    return findings.convergence();
  }

  @Override
  public String toJson() {
    return JsonOutput.text(out -> ReportJson.write(this, out));
  }

  @Override
  public String toString() {
    return toJson();
  }
}
