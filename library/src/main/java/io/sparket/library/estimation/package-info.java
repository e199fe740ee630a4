/** Phase estimation, and the algorithms that reduce to it: amplitude estimation and factoring. */
package io.sparket.library.estimation;
