/**
 * What a job computes. A job and its {@link io.sparket.library.internal.method.Conditions} give a
 * checked {@link io.sparket.library.internal.method.Computation}, which gets simulators,
 * checkpoints and a place for its progress from a {@link io.sparket.library.internal.method.Host}.
 */
package io.sparket.library.internal.method;
