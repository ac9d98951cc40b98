package dev.restoaffine.port.lower;

import dev.restoaffine.port.affine.Expr;
import dev.restoaffine.port.common.Gap;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.typed.Global;
import dev.restoaffine.port.typed.TypedModule;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import dev.restoaffine.port.types.Types;
import java.util.HashSet;
import java.util.Set;

/** What the translations of the declarations of one file share. */
public final class Lowering {
  public final Types types;
  public final Names names;
  public final TypeLowering typeLowering;
  public final Signatures signatures;
  public final Externs externs;
  final Accessors accessors;
  public final Tally tally = new Tally();
  public final TypeVariable exceptions;
  private final Set<Global> declared = new HashSet<>();

  public Lowering(TypedModule module, Types types, boolean typesByNameOnly) {
    this.types = types;
    this.exceptions = module.exceptions();
    this.names = new Names(module.name());
    this.typeLowering = new TypeLowering(types, names, typesByNameOnly);
    this.signatures = new Signatures(types, typeLowering);
    this.externs = new Externs(this);
    this.accessors = new Accessors(this);
  }

  public void noteDeclared(Global global) {
    declared.add(global);
  }

  /** A call to a function that is declared further down is not checked at all. */
  boolean isDeclared(Global global) {
    return declared.contains(global);
  }

  public Expr hole(Gap gap) {
    tally.hole(gap.cause());
    return Expr.todo(types.budget().copy(gap.message()));
  }

  public Expr hole(HoleCause cause, String explanation, int line) {
    return hole(new Gap(cause, explanation, line));
  }

  /** What a function that raises returns instead. */
  public Type outcomeOf(Type value) {
    return Builtins.RESULT.of(value, exceptions);
  }
}
