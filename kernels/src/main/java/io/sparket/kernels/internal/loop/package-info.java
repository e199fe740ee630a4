/**
 * What one trip over a tile looks like: its kernel, its tables and the order of its vectors. The
 * planner writes these, and the kernels run them.
 */
package io.sparket.kernels.internal.loop;
