/**
 * Checks of arguments and masks of qubits that the library's packages share. Nothing here or below
 * is API.
 */
package io.sparket.library.internal;
