/**
 * Linear algebra over GF(2), in which an index is a vector, and the op: the one form in which all
 * work is planned.
 */
package io.sparket.kernels.internal.algebra;
