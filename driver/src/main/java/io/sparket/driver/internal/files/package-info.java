/**
 * Where names lead: inputs, results and folders, on this machine or on a Hadoop file system. Local
 * files need no Hadoop class, and a file that is written here appears whole or not at all.
 */
package io.sparket.driver.internal.files;
