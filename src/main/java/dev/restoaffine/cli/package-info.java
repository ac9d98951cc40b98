/** The commands of the command line. */
package dev.restoaffine.cli;
