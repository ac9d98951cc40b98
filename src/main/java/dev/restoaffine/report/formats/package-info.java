/** The command line's output formats. */
package dev.restoaffine.report.formats;
