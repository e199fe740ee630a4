package io.sparket.library.internal.method;

import java.util.List;
import java.util.Optional;

/**
 * What is known of a computation before it runs.
 *
 * @param qubits the register's width
 * @param simulatedQubits a bound on log2 of the amplitudes that it holds at once
 * @param widened whether the user chose the width
 * @param random whether the answers may depend on the seed
 * @param sideBySide whether it has pieces that could run side by side
 * @param planCaveat how a plan's counts differ from those of a run, if they do
 */
public record Outline(
    int qubits,
    int simulatedQubits,
    boolean widened,
    boolean random,
    boolean sideBySide,
    Optional<String> planCaveat,
    List<String> warnings) {}
