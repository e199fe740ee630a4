/** The entry point that adds the examples to the command line. */
package io.sparket.examples.internal;
