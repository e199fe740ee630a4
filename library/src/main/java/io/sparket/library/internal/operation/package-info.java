/**
 * What an operation is made of, and the ways to read it without a state: to count its gates, to
 * draw it, or to write it as OpenQASM.
 */
package io.sparket.library.internal.operation;
