package dev.restoaffine.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A ReScript type. A function's last part is its result, and a parameter with a label is a type of
 * one part, named {@code ~label} or, if optional, {@code ?label}.
 */
record ValueType(String name, List<ValueType> parts) {
  static final String FUNCTION = "=>";
  static final String TUPLE = "*";
  static final ValueType UNIT = named("unit");
  static final ValueType BOOL = named("bool");

  static ValueType named(String name) {
    return new ValueType(name, List.of());
  }

  boolean isVariable() {
    return name.startsWith("'");
  }

  boolean isFunction() {
    return name.equals(FUNCTION);
  }

  boolean isLabelled() {
    return name.startsWith("~") || name.startsWith("?");
  }

  List<ValueType> parameters() {
    return parts.subList(0, parts.size() - 1);
  }

  ValueType result() {
    return parts.get(parts.size() - 1);
  }

  /** This type and all within it. */
  Stream<ValueType> all() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(ValueType::all));
  }

  ValueType replaceVariables(Function<String, ValueType> replacement) {
    return isVariable()
        ? replacement.apply(name)
        : new ValueType(
            name, parts.stream().map(part -> part.replaceVariables(replacement)).toList());
  }

  /** Adds to the bindings what makes this type equal to one that has no variables. */
  boolean match(ValueType ground, Map<String, ValueType> bindings) {
    if (isVariable()) {
      return bindings.computeIfAbsent(name, unused -> ground).equals(ground);
    }
    boolean matches = name.equals(ground.name) && parts.size() == ground.parts.size();
    for (int index = 0; matches && index < parts.size(); index++) {
      matches = parts.get(index).match(ground.parts.get(index), bindings);
    }
    return matches;
  }

  @Override
  public String toString() {
    return switch (name) {
      case FUNCTION -> "(" + list(parameters()) + ") => " + result();
      case TUPLE -> "(" + list(parts) + ")";
      default -> parts.isEmpty() ? name : name + "<" + list(parts) + ">";
    };
  }

  private static String list(List<ValueType> types) {
    return types.stream().map(ValueType::toString).collect(joining(", "));
  }
}
