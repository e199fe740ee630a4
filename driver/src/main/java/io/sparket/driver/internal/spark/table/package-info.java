/**
 * Turns a state on Spark into DataFrames and Parquet files, and back. The rows stay on the
 * executors.
 */
package io.sparket.driver.internal.spark.table;
