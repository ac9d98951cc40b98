/** Reads a repository's settings file. */
package dev.restoaffine.review.settings;
