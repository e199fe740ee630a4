/** Programs that show the public API at work. {@code bin/sparket example} lists and runs them. */
package io.sparket.examples;
