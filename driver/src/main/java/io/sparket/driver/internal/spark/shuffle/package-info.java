/**
 * How amplitudes travel through shuffles and cached blocks, as checksummed chunks. Every call into
 * Spark's private classes is here, so look here first when Spark changes.
 */
package io.sparket.driver.internal.spark.shuffle;
