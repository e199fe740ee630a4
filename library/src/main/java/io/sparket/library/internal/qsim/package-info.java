/**
 * Reads qsim's circuit format, which has one gate on each line, into the same program of
 * instructions as OpenQASM.
 */
package io.sparket.library.internal.qsim;
