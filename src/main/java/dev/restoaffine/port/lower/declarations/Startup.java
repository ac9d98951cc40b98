package dev.restoaffine.port.lower.declarations;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Expr;
import dev.restoaffine.port.affine.Pat;
import dev.restoaffine.port.affine.Stmt;
import dev.restoaffine.port.affine.Ty;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.lower.BlockLowering;
import dev.restoaffine.port.lower.Body;
import dev.restoaffine.port.lower.Lowering;
import dev.restoaffine.port.lower.TypeParameters;
import dev.restoaffine.port.redesign.Sketches;
import dev.restoaffine.port.typed.Declaration;
import dev.restoaffine.port.typed.Footprint;
import dev.restoaffine.port.typed.Global;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gathers the top-level statements into {@code main}. */
final class Startup {
  private static final String MAIN = "main";

  private record Entry(Origin origin, Footprint footprint, Function<Body, List<Stmt>> statements) {}

  private final Lowering lowering;
  private final boolean withBodies;
  private final List<Entry> pending = new ArrayList<>();

  Startup(Lowering lowering, boolean withBodies) {
    this.lowering = lowering;
    this.withBodies = withBodies;
  }

  /** Gives what must be declared in the statement's place: a side-effect import gets a function. */
  List<Decl> add(Declaration.Statement statement) {
    Entry entry =
        new Entry(
            statement.origin(),
            statement.footprint(),
            body -> BlockLowering.run(body.lower(statement.term())));
    String loaded = statement.registers();
    if (loaded == null) {
      pending.add(entry);
      return List.of();
    }
    String name = lowering.names.claimValue(Sketches.registerName(loaded), other -> false);
    pending.add(
        new Entry(
            new Origin(statement.origin().span(), List.of()),
            statement.footprint(),
            body -> List.of(new Stmt.Eval(Expr.call(name)))));
    return function(
        name,
        "Ran when the module was loaded. Now the entry point calls it.",
        List.of(entry),
        true);
  }

  void addVariable(Declaration.Value constant) {
    Global global = constant.global();
    pending.add(
        new Entry(
            constant.origin(),
            global.footprint(),
            body -> {
              Ty type = body.typeOf(global.type());
              return List.of(
                  new Stmt.Let(
                      new Pat.Bind(lowering.names.of(global)),
                      false,
                      type.equals(Ty.UNKNOWN) ? null : type,
                      body.scoped(constant.value())));
            }));
  }

  /** Moves the statements so far into a function of this name, for a constant to run first. */
  List<Decl> takeInto(String name, String constant) {
    return function(
        name, "What the original runs before it evaluates " + constant + ".", take(), false);
  }

  /** A constant cannot wait for statements that await. */
  boolean canRunEarly() {
    return !pending.isEmpty() && pending.stream().noneMatch(entry -> entry.footprint().awaits());
  }

  List<Decl> main() {
    return pending.isEmpty()
        ? List.of()
        : function(MAIN, "The statements at the top level of the original.", take(), false);
  }

  private List<Entry> take() {
    List<Entry> taken = List.copyOf(pending);
    pending.clear();
    return taken;
  }

  private List<Decl> function(String name, String comment, List<Entry> entries, boolean exported) {
    boolean async = entries.stream().anyMatch(entry -> entry.footprint().awaits());
    Set<Global> uses =
        entries.stream()
            .flatMap(entry -> entry.footprint().uses().stream())
            .collect(Collectors.toSet());
    Body body = new Body(lowering, name, TypeParameters.NONE, uses, async);
    List<Stmt> statements = new ArrayList<>();
    Expr result = Expr.UNIT;
    if (withBodies || exported) {
      for (Entry entry : entries) {
        ModuleLowering.commentsOf(entry.origin())
            .forEach(line -> statements.add(new Stmt.Comment(line)));
        statements.addAll(entry.statements().apply(body));
      }
    } else {
      result =
          lowering.hole(
              HoleCause.BODY_NOT_ASKED_FOR, "port the statements", entries.get(0).origin().line());
    }
    Decl.Signature signature = new Decl.Signature(name, List.of(), List.of(), Ty.UNIT, async);
    return Lists.append(
        body.closures.declarations(),
        new Decl.Function(
            List.of(comment), exported, signature, new Expr.Block(statements, result)));
  }
}
