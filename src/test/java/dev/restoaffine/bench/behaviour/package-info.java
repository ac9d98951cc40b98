/** Runs ReScript programs and their ports, and compares what they print. */
package dev.restoaffine.bench.behaviour;
