/**
 * Decodes every text file within the input limits, reads and writes numbers, and words the messages
 * that point at a place in a file.
 */
package io.sparket.library.internal.text;
