/**
 * Runs one job: adds its stored states and checkpoints, reports its progress, and cancels it. Every
 * method gets these from here.
 */
package io.sparket.driver.internal.run;
