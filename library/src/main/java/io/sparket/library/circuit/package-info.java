/** Circuits read from OpenQASM 2, OpenQASM 3 or qsim text, and what running them gives. */
package io.sparket.library.circuit;
