package dev.restoaffine.port.ast;

import dev.restoaffine.port.common.Label;
import dev.restoaffine.port.common.QualifiedName;
import java.util.List;

/** A type as ReScript writes it. */
public sealed interface SourceType {
  /** {@code _}, or a type that has no counterpart. */
  record Unknown() implements SourceType {}

  record Variable(String name) implements SourceType {}

  record Named(QualifiedName name, List<SourceType> arguments) implements SourceType {}

  record Tuple(List<SourceType> items) implements SourceType {}

  record Function(List<Parameter> params, SourceType result) implements SourceType {}

  /** A polymorphic variant, with the types whose tags it takes over. */
  record Tags(List<Case> cases, List<SourceType> inherited) implements SourceType {}

  record Struct(List<Field> fields, List<SourceType> spreads) implements SourceType {}

  record Variant(List<Case> cases, List<SourceType> spreads) implements SourceType {}

  record Parameter(Label label, SourceType type) {}

  record Field(String name, boolean optional, SourceType type, List<String> comments) {}

  record Case(String name, List<SourceType> payload, List<String> comments) {}

  static SourceType named(String dotted) {
    return new Named(QualifiedName.parse(dotted), List.of());
  }

  default boolean hasMembers() {
    return this instanceof Struct || this instanceof Variant || this instanceof Tags;
  }
}
