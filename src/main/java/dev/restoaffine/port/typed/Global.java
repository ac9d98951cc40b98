package dev.restoaffine.port.typed;

import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.types.Type;

/** A value of the file or of one of its modules. */
public final class Global {
  /** What a global is declared as. */
  public enum Kind {
    FUNCTION,
    ASYNC_FUNCTION,
    CONSTANT
  }

  private final QualifiedName name;
  private final Kind kind;
  private final Type type;
  private final Footprint footprint;
  private final boolean exported;

  public Global(QualifiedName name, Kind kind, Type type, Footprint footprint, boolean exported) {
    this.exported = exported;
    this.name = name;
    this.kind = kind;
    this.type = type;
    this.footprint = footprint;
  }

  public QualifiedName name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public Type type() {
    return type;
  }

  public Footprint footprint() {
    return footprint;
  }

  public boolean isExported() {
    return exported;
  }
}
