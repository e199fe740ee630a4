/**
 * Quantum programs in Java: {@link io.sparket.library.Ops gates} compose into {@link
 * io.sparket.library.Operation operations}, which a {@link io.sparket.library.Machine machine} runs
 * on any simulator.
 */
package io.sparket.library;
