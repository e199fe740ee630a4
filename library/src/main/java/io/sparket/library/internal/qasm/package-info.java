/**
 * Reads OpenQASM 2 and 3 into a program of instructions, with one parser for each kind of
 * statement.
 */
package io.sparket.library.internal.qasm;
