/**
 * Reads JSON, YAML and Python literals into one kind of tree, whose nodes know their place in the
 * file.
 */
package io.sparket.library.internal.tree;
