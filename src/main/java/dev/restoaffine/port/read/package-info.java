/** From the syntax tree to {@link dev.restoaffine.port.ast}. Only this package knows node types. */
package dev.restoaffine.port.read;
