/** ReScript's types, and unification. */
package dev.restoaffine.port.types;
