/** The files that readers of circuits, Hamiltonians and sweep specs take, and their limits. */
package io.sparket.library.input;
