/** Amplitude amplification (standard, oblivious and fixed-point) and Grover's search. */
package io.sparket.library.amplification;
