/**
 * The flat list of instructions that every circuit format is read into, and the interpreter that
 * runs it and counts its shots.
 */
package io.sparket.library.internal.circuit;
