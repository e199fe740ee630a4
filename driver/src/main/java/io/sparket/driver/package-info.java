/**
 * Where jobs run and where their files go: {@link io.sparket.driver.Sparket} for jobs, {@link
 * io.sparket.driver.SparkSimulator} for a simulator on Spark, and the command line's entry point.
 */
package io.sparket.driver;
