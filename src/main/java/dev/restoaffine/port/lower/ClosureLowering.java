package dev.restoaffine.port.lower;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Expr;
import dev.restoaffine.port.affine.Identifiers;
import dev.restoaffine.port.affine.Param;
import dev.restoaffine.port.affine.Ty;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Local;
import dev.restoaffine.port.typed.Routine;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Closures, and the functions that have to move to the top level with what they capture. */
public final class ClosureLowering {
  /** A function that now stands at the top level, and takes its captures first. */
  record Lifted(String name, List<Local> captures, boolean async) {}

  private final Body body;
  private final String owner;
  private final Map<Local, Lifted> recursive = new HashMap<>();
  private final List<Decl> declarations = new ArrayList<>();
  private boolean inAsyncFunction;
  private boolean inClosure;

  ClosureLowering(Body body, String owner, boolean async) {
    this.body = body;
    this.owner = owner;
    this.inAsyncFunction = async;
  }

  /** What must be declared before the declaration itself. */
  public List<Decl> declarations() {
    return Lists.concat(body.lowering.accessors.takeDeclarations(), declarations);
  }

  void declare(Decl declaration) {
    declarations.add(declaration);
  }

  boolean isInClosure() {
    return inClosure;
  }

  /** Whether compiled code awaits a call to an Async function here. */
  boolean awaitsCalls() {
    return inAsyncFunction && !inClosure;
  }

  boolean isLifted(Local local) {
    return recursive.containsKey(local);
  }

  @Nullable Lifted lifted(Local local) {
    return recursive.get(local);
  }

  /** In a call's arguments the checker ignores annotations, so there they are left out. */
  Expr closure(Core.Closure closure, boolean annotated) {
    Routine routine = closure.routine();
    Lifted lifted = null;
    if (routine.async() || closure.handler() != null) {
      lifted =
          announce(
              Objects.requireNonNullElse(closure.handler(), "task"),
              routine.captures(),
              routine.async());
      define(
          lifted,
          routine.params(),
          routine.body().type(),
          routine.body().line(),
          () -> body.lower(routine.body()));
    }
    Lifted moved = lifted;
    boolean outermost = awaitsCalls();
    Expr.Lambda lambda =
        lambda(
            routine,
            annotated,
            params ->
                moved == null ? body.lower(routine.body()) : promised(moved, call(moved, params)));
    if (outermost && Expr.contains(lambda.body(), ClosureLowering::compilesToAwait)) {
      return liftLowered(routine, lambda);
    }
    return shortened(lambda);
  }

  /** AffineScript has no local recursion. */
  void liftRecursive(Map<Local, Routine> group) {
    Set<Local> captures = new LinkedHashSet<>();
    group.values().forEach(routine -> captures.addAll(routine.captures()));
    captures.removeAll(group.keySet());
    group.forEach(
        (local, routine) -> {
          recursive.put(local, announce(local.name(), captures, routine.async()));
          body.evidence.assume(local, group.size() == 1);
        });
    group.forEach(
        (local, routine) ->
            define(
                Objects.requireNonNull(recursive.get(local)),
                routine.params(),
                routine.body().type(),
                routine.body().line(),
                () -> body.bodyOf(routine, routine.body(), new Core.Use(local))));
  }

  /** The body of a try becomes a function that is to return its failure. */
  Expr attempt(Term outcome, Routine routine) {
    Lifted lifted = announce("attempt", routine.captures(), routine.async());
    String advice = "return Ok(value), or an Err where the code above threw";
    define(
        lifted,
        List.of(),
        outcome.type(),
        outcome.line(),
        () ->
            Expr.after(
                List.of(body.blocks.let("value", routine.body())),
                body.lowering.hole(HoleCause.EXCEPTION, advice, outcome.line())));
    return call(lifted, List.of());
  }

  Expr.Call call(Lifted lifted, List<Expr> arguments) {
    List<Expr> captured =
        lifted.captures().stream()
            .<Expr>map(local -> new Expr.Name(body.locals.nameOf(local)))
            .toList();
    return new Expr.Call(new Expr.Name(lifted.name()), Lists.concat(captured, arguments));
  }

  /** The promise of a call. In an Async function, compiled code awaits each call by name. */
  Expr started(Expr call) {
    if (call instanceof Expr.Block block) {
      return new Expr.Block(block.statements(), started(block.result()));
    }
    if (inAsyncFunction && call instanceof Expr.Call named) {
      return Expr.call(
          "as_promise", new Expr.Call(Expr.call("unawaited", named.function()), named.arguments()));
    }
    return Expr.call("as_promise", call);
  }

  private Expr promised(Lifted lifted, Expr call) {
    return lifted.async() ? started(call) : call;
  }

  private Expr.Lambda lambda(
      Routine routine, boolean annotated, Function<List<Expr>, Expr> lowerBody) {
    boolean wasInClosure = inClosure;
    inClosure = true;
    Expr.Lambda lambda =
        body.locals.scoped(
            () -> {
              List<Param> params =
                  routine.params().stream()
                      .map(
                          local ->
                              new Param(
                                  body.locals.declare(local, Locals.Role.PARAMETER),
                                  annotated ? body.typeOf(local.type()) : Ty.UNKNOWN))
                      .toList();
              return new Expr.Lambda(params, lowerBody.apply(namesOf(params)));
            });
    inClosure = wasInClosure;
    return lambda;
  }

  /** In an Async function the backend writes these with an await, even in a closure that is not. */
  private static boolean compilesToAwait(Expr expr) {
    return expr instanceof Expr.Block || expr instanceof Expr.If || expr instanceof Expr.Match;
  }

  private Expr liftLowered(Routine routine, Expr.Lambda lambda) {
    Set<String> own = lambda.params().stream().map(Param::name).collect(Collectors.toSet());
    Lifted lifted = new Lifted(claim("step", own), capturesOf(routine.captures()), false);
    List<Param> params =
        Lists.zip(
            lambda.params(),
            routine.params(),
            (param, local) -> new Param(param.name(), inSignature(local.type())));
    add(lifted, params, routine.body().type(), routine.body().line(), lambda.body());
    return shortened(new Expr.Lambda(lambda.params(), call(lifted, namesOf(params))));
  }

  private Lifted announce(String hint, Set<Local> captures, boolean async) {
    return new Lifted(claim(hint, Set.of()), capturesOf(captures), async);
  }

  private String claim(String hint, Set<String> avoided) {
    return body.lowering.names.claimValue(
        Identifiers.value(owner + "_" + hint),
        name -> body.locals.isInSight(name) || avoided.contains(name));
  }

  /** A function that was lifted itself is reached by name, but needs its own captures. */
  private List<Local> capturesOf(Set<Local> used) {
    Set<Local> captures = new LinkedHashSet<>();
    for (Local local : used) {
      Lifted lifted = recursive.get(local);
      captures.addAll(lifted == null ? List.of(local) : lifted.captures());
    }
    captures.removeIf(local -> body.types.is(local.type(), Builtins.UNIT));
    body.types.budget().output(captures.size());
    return List.copyOf(captures);
  }

  private void define(
      Lifted lifted, List<Local> locals, Type result, int line, Supplier<Expr> lowerBody) {
    boolean wasAsync = inAsyncFunction;
    boolean wasInClosure = inClosure;
    inAsyncFunction = lifted.async();
    inClosure = false;
    Expr.Lambda function =
        body.locals.scoped(
            () -> new Expr.Lambda(locals.stream().map(body::parameter).toList(), lowerBody.get()));
    inAsyncFunction = wasAsync;
    inClosure = wasInClosure;
    add(lifted, function.params(), result, line, function.body());
  }

  private void add(Lifted lifted, List<Param> own, Type result, int line, Expr lowered) {
    List<Param> captured =
        lifted.captures().stream()
            .map(local -> new Param(body.locals.nameOf(local), inSignature(local.type())))
            .toList();
    Decl.Signature signature =
        new Decl.Signature(
            lifted.name(),
            body.generic.names(),
            Lists.concat(captured, own),
            inSignature(result),
            lifted.async());
    declarations.add(
        new Decl.Function(
            List.of("Part of " + owner + ", from .res line " + line), false, signature, lowered));
  }

  private Ty inSignature(Type type) {
    return body.lowering.typeLowering.inSignature(type, body.generic);
  }

  private static List<Expr> namesOf(List<Param> params) {
    return params.stream().<Expr>map(param -> new Expr.Name(param.name())).toList();
  }

  /**
   * {@code |x| f(x)} is {@code f}, unless that is built in: compiled code has no value for those.
   */
  private Expr shortened(Expr.Lambda lambda) {
    return lambda.body() instanceof Expr.Call call
            && call.function() instanceof Expr.Name function
            && call.arguments().equals(namesOf(lambda.params()))
            && body.lowering.names.isTopLevel(function.name())
            && !body.locals.isInSight(function.name())
        ? function
        : lambda;
  }
}
