/**
 * The classical part of an OpenQASM program: its types, values, variables and expressions, and how
 * they are evaluated.
 */
package io.sparket.library.internal.classical;
