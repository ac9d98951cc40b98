package dev.restoaffine.port.typed;

import dev.restoaffine.port.common.Gap;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.TypeVariable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declaration of the file, with its modules flattened. */
public sealed interface Declaration {
  /** One that declares a value. */
  sealed interface OfGlobal extends Declaration {
    Global global();
  }

  record OfType(Definition definition, Origin origin) implements Declaration {}

  /** A type whose definition cannot be ported; {@code standIn} has what the file uses of it. */
  record UnportedType(TypeVariable standIn, String obstacle, Origin origin)
      implements Declaration {}

  record ExceptionCase(String name, Origin origin) implements Declaration {}

  record External(Global global, Origin origin) implements OfGlobal {}

  record Function(Global global, Routine routine, Origin origin) implements OfGlobal {}

  /** A constant, or a mutable global with its first value. */
  record Value(Global global, Term value, Origin origin) implements OfGlobal {}

  /** {@code registers} is what a side-effect import loads; null for any other statement. */
  record Statement(Term term, Footprint footprint, @Nullable String registers, Origin origin)
      implements Declaration {}

  record UnportedModule(QualifiedName name, Gap gap, Origin origin) implements Declaration {}

  record Remark(List<String> lines) implements Declaration {}
}
