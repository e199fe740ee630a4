/**
 * Jobs written as named settings. Each verb has one table of them, from which the command line's
 * flags, a sweep's keys and the members of a JSON request all come.
 */
package io.sparket.driver.internal.settings;
