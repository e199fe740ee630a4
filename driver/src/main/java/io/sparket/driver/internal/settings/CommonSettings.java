package io.sparket.driver.internal.settings;

import static io.sparket.driver.internal.settings.Setting.choice;
import static io.sparket.driver.internal.settings.Setting.lookedUp;
import static io.sparket.driver.internal.settings.Setting.small;
import static io.sparket.driver.internal.settings.Setting.text;
import static io.sparket.driver.internal.settings.Setting.texts;
import static io.sparket.driver.internal.settings.Setting.whole;

import io.sparket.kernels.Simulator;
import io.sparket.library.hamiltonian.LabelOrder;
import io.sparket.library.hamiltonian.ReadOptions;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.internal.method.Refuse;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.job.Job;
import io.sparket.library.job.Observable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The settings of a job's inputs, its register and its report. */
public final class CommonSettings {
  /** The setting that changes the limits on what is read. */
  public static final Setting<ReadOptions> LIMIT =
      lookedUp(
          "limit",
          Key.TEXTS,
          "NAME=VALUE",
          "Raise a limit that a refusal names, as in nesting=500. Repeatable.");

  static final Section<Job> CIRCUIT =
      new Section<>(
          "The circuit",
          List.of(
              lookedUp(
                  "input",
                  Key.TEXTS,
                  "NAME=VALUE",
                  "Set an input of an OpenQASM 3 circuit. Repeatable.")));

  static final Section<Job> REPORTED =
      new Section<>(
          "What to report",
          List.of(
              whole("shots", "N", "Counts of N samples.", Job::withShots),
              texts(
                  "amplitudes",
                  "I[,I...]",
                  "Amplitudes by decimal index; bit q is qubit q.",
                  (job, lists) -> job.withAmplitudes(indices(lists))),
              small("top", "K", "The K likeliest basis states.", Job::withTop),
              texts(
                  "observe",
                  "LABEL",
                  "Expectation value of a Pauli string such as 'Z0 X3', or of a word below. Repeatable.",
                  (job, labels) ->
                      job.observing(
                          labels.stream().map(Observable::parse).toArray(Observable[]::new))),
              lookedUp(
                  "observable",
                  Key.TEXTS,
                  "OPERATOR",
                  "Expectation value of a Hamiltonian file or model. Repeatable.")));

  static final Section<Job> REGISTER =
      new Section<>(
          "The register",
          List.of(
              small("qubits", "N", "Widen the register to N qubits.", Job::withQubits),
              text(
                  "initial",
                  "BITS",
                  "Start from this basis state; qubit 0 is rightmost.",
                  (job, bits) -> job.withInitialState(basisState(bits, job.qubits())))));

  static final Section<ReadOptions> READING =
      new Section<>(
          "Reading files",
          List.of(
              LIMIT,
              text(
                  "key",
                  "NAME",
                  "Which operator, in a file with several. FILE#NAME chooses for one file.",
                  ReadOptions::withKey),
              choice(
                  "label-order",
                  List.of("right", "left"),
                  "The end of a label such as IXZ that is qubit 0 (default right).",
                  (options, end) ->
                      options.withLabelOrder(LabelOrder.valueOf(end.toUpperCase(Locale.ROOT))))));

  private CommonSettings() {}

  /** Returns the limits on what is read. */
  public static ReadLimits limits(Settings settings) {
    ReadLimits limits = ReadLimits.defaults();
    for (String change : settings.all("limit")) {
      limits = limits.with(change);
    }
    return limits;
  }

  private static long[] indices(List<String> lists) {
    return lists.stream()
        .flatMap(list -> Arrays.stream(list.split(",")))
        .mapToLong(CommonSettings::index)
        .toArray();
  }

  /** A bit string would silently name another state. */
  private static long index(String text) {
    SettingValue value = new SettingValue("amplitudes", List.of(text));
    if (text.strip().matches("0[01]{1,62}")) {
      throw value.isNot("a decimal index; for these bits give " + Long.parseLong(text.strip(), 2));
    }
    return value.whole();
  }

  private static long basisState(String bits, int width) {
    Refuse.when(
        !bits.matches("[01]+"),
        "initial",
        "`initial` takes 0s and 1s, with qubit 0 rightmost, but is '" + bits + "'");
    // Padding a short string would hide a dropped digit.
    Refuse.when(
        bits.length() != width,
        "initial",
        "`initial` has length "
            + bits.length()
            + ", but the register has "
            + Wording.count(width, "qubit")
            + "; give one bit for each qubit"
            + (bits.length() > width ? ", or add `qubits` " + bits.length() : ""));
    int highest = bits.indexOf('1');
    Refuse.when(
        highest >= 0 && width - highest > Simulator.MAX_QUBITS,
        "initial",
        "`initial` can set qubits 0 to "
            + (Simulator.MAX_QUBITS - 1)
            + "; flip higher ones with x gates in the circuit");
    return Long.parseLong(bits, 2);
  }
}
