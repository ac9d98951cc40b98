package dev.restoaffine.generator;

import java.util.Map;

/**
 * One way to write something, from the tables that {@link TopicReader} describes. The names are the
 * variables that a statement binds, or the permissions that an expression needs. A call's template
 * is its function's name, and its type that function's.
 */
record Production(
    String topic, Kind kind, ValueType type, Map<String, ValueType> names, String template) {
  enum Kind {
    TYPE,
    DECLARE,
    LITERAL,
    FORM,
    CALL,
    PATTERN,
    LET
  }

  ValueType result() {
    return kind == Kind.CALL ? type.result() : type;
  }
}
