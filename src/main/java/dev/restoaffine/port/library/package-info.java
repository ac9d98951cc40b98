/** What becomes of ReScript's standard library: the tables, and the support code that they name. */
package dev.restoaffine.port.library;
