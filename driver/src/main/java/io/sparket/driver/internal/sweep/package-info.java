/**
 * Sweeps: the spec that describes their points, the folder that records each finished point, and
 * the table and the plot that are made from those records.
 */
package io.sparket.driver.internal.sweep;
