/**
 * What a simulator can do beyond gates. This is the only internal package of the kernels that the
 * library may import.
 */
package io.sparket.kernels.internal.extension;
