package dev.restoaffine.port.common;

/** What running some code may do besides giving a value. */
public enum Effect {
  NONE,
  OUTPUT,
  CHANGE;

  public Effect or(Effect other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
