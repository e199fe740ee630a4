/**
 * Jobs: what to simulate, by which method, and what to report. A {@link io.sparket.library.job.Job}
 * runs on any simulator. The driver's {@code Sparket} also places it, checkpoints it, plans it and
 * sweeps it.
 */
package io.sparket.library.job;
