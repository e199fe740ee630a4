/**
 * Keeps a state on Spark: the backend, the stages that it runs as jobs, and the replay that
 * recovers a lost state.
 */
package io.sparket.driver.internal.spark;
