/** Reads a local Git repository. */
package dev.restoaffine.git;
