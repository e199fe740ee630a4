/**
 * Numbered pieces of work that share no state, run side by side on threads or on executors: the
 * points of a sweep, and the trajectories of a job.
 */
package io.sparket.driver.internal.batch;
