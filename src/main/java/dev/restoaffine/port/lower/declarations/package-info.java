/** Lowers a module's declarations, and puts them in order. */
package dev.restoaffine.port.lower.declarations;
