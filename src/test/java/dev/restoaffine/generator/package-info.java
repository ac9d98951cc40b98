/** Makes well-typed ReScript programs from a seed, and shrinks them. */
package dev.restoaffine.generator;
