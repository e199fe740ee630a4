/**
 * States as files: Sparket's own folders of checksummed parts, NumPy arrays and Parquet tables. A
 * new state is complete before the old one goes, and a damaged one is refused.
 */
package io.sparket.driver.internal.state;
