/**
 * Decides where a job runs and in how many partitions, and holds every rule on how much of a heap
 * or a disk a state may take. A plan makes the same decisions on backends that only count.
 */
package io.sparket.driver.internal.placement;
