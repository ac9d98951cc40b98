package dev.restoaffine.port;

/** How much of a file is ported. */
public enum Depth {
  /** Types, externals and constants, and a signature with a hole for each function. */
  SIGNATURES,
  /** Function bodies too. */
  BODIES
}
