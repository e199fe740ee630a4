/** The limits that every reader of circuits, Hamiltonians and sweep specs obeys. */
package io.sparket.library.input;
