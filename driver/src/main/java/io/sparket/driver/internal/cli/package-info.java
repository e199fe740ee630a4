/**
 * The command line: picocli, help, progress on a terminal, and exit codes. It turns arguments into
 * settings, and decides nothing about a job.
 */
package io.sparket.driver.internal.cli;
