/** Reads what differs between a repository's commits, and the files themselves. */
package dev.restoaffine.github.files;
