package dev.restoaffine.port.infer.scope;

import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.typed.Global;
import dev.restoaffine.port.typed.Local;
import java.util.List;

/** What the name of a value refers to. */
public sealed interface Meaning {
  record OfLocal(Local local) implements Meaning {}

  record OfGlobal(Global global) implements Meaning {}

  /** Not in this file. The spellings go from the latest {@code open} to the name as written. */
  record Elsewhere(List<QualifiedName> spellings) implements Meaning {}
}
