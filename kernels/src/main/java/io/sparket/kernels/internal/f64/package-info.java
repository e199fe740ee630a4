/**
 * Storage and kernels for one precision. The build copies the double-precision package to make the
 * single-precision one, replacing the vector class and each number type that is marked "real".
 */
package io.sparket.kernels.internal.f64;
