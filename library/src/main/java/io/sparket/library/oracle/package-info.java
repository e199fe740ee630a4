/**
 * The kinds of black box that algorithms take. Each is its own type, so that passing the wrong kind
 * does not compile, and each gives operations, which can be inverted and controlled.
 */
package io.sparket.library.oracle;
