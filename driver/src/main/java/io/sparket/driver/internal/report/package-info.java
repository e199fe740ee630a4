/** Writes a report or a plan for people, as CSV or as rows, and chooses the picture of a report. */
package io.sparket.driver.internal.report;
