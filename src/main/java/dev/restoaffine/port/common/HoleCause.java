package dev.restoaffine.port.common;

/** Why something became a {@code todo} and not AffineScript. */
public enum HoleCause {
  BODY_NOT_ASKED_FOR("body not asked for"),
  JSX("JSX"),
  EXCEPTION("exception"),
  MUTABLE_GLOBAL("mutable global"),
  OVERSIZED_FUNCTION("oversized function"),
  COMPARISON("structural comparison"),
  OBJECT("JavaScript object"),
  CAST("cast or coercion"),
  MODULE("functor or first-class module"),
  FOREIGN_RECORD("update of another module's record"),
  TYPE_CONFLICT("types not worked out"),
  REPRESENTATION("depends on ReScript's run-time values"),
  EXTENSION("extension or tagged template"),
  TOO_COMPLEX("too large or too deeply nested"),
  OTHER("other construct");

  private final String label;

  HoleCause(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
