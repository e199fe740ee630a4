/**
 * Checkpoints for any method. A job's calls to its simulators are counted and hashed, and their
 * answers logged. To resume, the job runs again from its start, and its calls are skipped until
 * their count is that of the checkpoint.
 */
package io.sparket.driver.internal.checkpoint;
