/** Circuits read from OpenQASM 2 or qsim text, and what running them gives. */
package io.sparket.library.circuit;
