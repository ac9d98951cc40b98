package dev.restoaffine.port.lower.declarations;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Expr;
import dev.restoaffine.port.affine.Param;
import dev.restoaffine.port.affine.Stmt;
import dev.restoaffine.port.affine.Ty;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.lower.Body;
import dev.restoaffine.port.lower.Lowering;
import dev.restoaffine.port.lower.Signatures;
import dev.restoaffine.port.lower.TypeParameters;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Declaration;
import dev.restoaffine.port.typed.Global;
import dev.restoaffine.port.typed.Routine;
import dev.restoaffine.port.typed.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Declares functions, constants, externals and the state record. */
final class ValueLowering {
  private final Lowering lowering;
  private final boolean withBodies;

  ValueLowering(Lowering lowering, boolean withBodies) {
    this.lowering = lowering;
    this.withBodies = withBodies;
  }

  Decl external(Declaration.External external) {
    Global global = external.global();
    lowering.tally.declaration(true);
    lowering.noteDeclared(global);
    return new Decl.Extern(
        ModuleLowering.commentsOf(external.origin()),
        global.isExported(),
        lowering.signatures.extern(lowering.names.of(global), global.type()));
  }

  List<Decl> function(Declaration.Function function) {
    Global global = function.global();
    Routine routine = function.routine();
    String name = lowering.names.of(global);
    TypeParameters generic = TypeParameters.of(lowering.types.variables(global.type()));
    Body body = new Body(lowering, name, generic, global.footprint().uses(), routine.async());
    boolean dropsUnit =
        lowering.signatures.dropsUnit(
            Objects.requireNonNull(lowering.signatures.functionType(global)));
    List<Param> params =
        (dropsUnit ? Lists.withoutLast(routine.params()) : routine.params())
            .stream().map(body::parameter).toList();
    Term term =
        Signatures.isFallible(global)
            ? ResultRewrite.asResult(routine.body(), lowering.outcomeOf(routine.body().type()))
            : routine.body();
    Ty result = lowering.typeLowering.inSignature(term.type(), generic);

    lowering.noteDeclared(global);
    int holesBefore = lowering.tally.holeCount();
    boolean mustBeSplit =
        term.core() instanceof Core.Hole hole && hole.gap().cause() == HoleCause.OVERSIZED_FUNCTION;
    Expr lowered =
        withBodies || mustBeSplit
            ? body.bodyOf(routine, term, new Core.Read(global))
            : lowering.hole(HoleCause.BODY_NOT_ASKED_FOR, "port " + name, function.origin().line());
    lowering.tally.function(lowering.tally.holeCount() == holesBefore);

    Decl.Signature signature =
        new Decl.Signature(name, generic.names(), params, result, routine.async());
    return Lists.append(
        body.closures.declarations(),
        new Decl.Function(
            ModuleLowering.commentsOf(function.origin()), global.isExported(), signature, lowered));
  }

  List<Decl> constant(Declaration.Value constant, List<Stmt> first) {
    Global global = constant.global();
    String name = lowering.names.of(global);
    Body body = new Body(lowering, name, TypeParameters.NONE, global.footprint().uses(), false);
    Expr value = Expr.after(first, body.lower(constant.value()));
    count(constant);
    Decl declared =
        new Decl.Constant(
            ModuleLowering.commentsOf(constant.origin()),
            global.isExported(),
            name,
            body.typeOf(global.type()),
            value);
    return Lists.append(body.closures.declarations(), declared);
  }

  void count(Declaration.Value value) {
    lowering.tally.declaration(!(value.value().core() instanceof Core.Hole));
    if (value.global().kind() == Global.Kind.CONSTANT) {
      lowering.noteDeclared(value.global());
    }
  }

  /** One record for all the mutable globals, and a function that gives its first value. */
  List<Decl> state(String moduleName, List<Declaration.Value> globals) {
    String type = lowering.names.claimType(moduleName + " State");
    String initial = lowering.names.claimValue("initial_state", other -> false);
    Set<Global> uses =
        globals.stream()
            .flatMap(each -> each.global().footprint().uses().stream())
            .collect(Collectors.toSet());
    Body body = new Body(lowering, initial, TypeParameters.NONE, uses, false);
    List<Ty.Field> fields = new ArrayList<>();
    List<Expr.Entry> values = new ArrayList<>();
    for (Declaration.Value each : globals) {
      String field = lowering.names.field(lowering.names.of(each.global()));
      fields.add(
          new Ty.Field(
              field, body.typeOf(each.value().type()), ModuleLowering.commentsOf(each.origin())));
      values.add(new Expr.Entry(field, body.scoped(each.value())));
      count(each);
    }
    String note = "Was mutable and global. Take it as a parameter, and return the new one.";
    return Lists.concat(
        body.closures.declarations(),
        List.of(
            new Decl.Alias(List.of(note), true, type, List.of(), new Ty.Struct(fields)),
            new Decl.Function(
                List.of(),
                true,
                Decl.Signature.of(initial, List.of(), Ty.named(type)),
                new Expr.Struct(values))));
  }
}
