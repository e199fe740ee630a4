/** Operations: unitaries as values, which stream their gates to any simulator. */
package io.sparket.library;
