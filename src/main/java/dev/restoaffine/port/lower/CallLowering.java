package dev.restoaffine.port.lower;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Expr;
import dev.restoaffine.port.affine.Identifiers;
import dev.restoaffine.port.affine.Pat;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.redesign.Sketches;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.ForeignValue;
import dev.restoaffine.port.typed.Global;
import dev.restoaffine.port.typed.Local;
import dev.restoaffine.port.typed.Routine;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls, and functions and other globals used as values. */
final class CallLowering {
  /** What becomes of a call's value. */
  private enum Consumer {
    PLAIN,
    AWAITED,
    /** The caller returns a {@code Result} too, so a failure passes through. */
    PROPAGATED
  }

  private final Body body;
  private final Lowering lowering;
  private final LibraryLowering library;

  CallLowering(Body body) {
    this.body = body;
    this.lowering = body.lowering;
    this.library = new LibraryLowering(body);
  }

  Expr lower(Term term) {
    Core core = term.core();
    if (core instanceof Core.Read read) {
      return read(term, read.global());
    } else if (core instanceof Core.Apply apply) {
      return apply(apply, Consumer.PLAIN);
    } else if (core instanceof Core.Propagate propagate) {
      return apply(propagate.call(), Consumer.PROPAGATED);
    } else if (core instanceof Core.Await await) {
      return await(term, await.promise());
    } else if (core instanceof Core.CallLibrary call) {
      return library.call(call, term.line());
    } else if (core instanceof Core.CallForeign call) {
      return foreign(call);
    }
    return raw(term, (Core.Raw) core);
  }

  /** A function whose declaration differs from its type, as a closure that calls it. */
  Expr asValue(Term function) {
    Type.Function type = (Type.Function) body.types.resolve(function.type());
    List<Local> params =
        type.params().stream()
            .map(
                param ->
                    new Local(
                        param
                            .label()
                            .nameOr(body.types.is(param.type(), Builtins.UNIT) ? "_unit" : "x"),
                        param.type(),
                        0))
            .toList();
    List<Term> arguments = params.stream().map(param -> Term.use(param, function.line())).toList();
    Term call = new Term(new Core.Apply(function, arguments), type.result(), function.line());
    Set<Local> captures = function.core() instanceof Core.Use use ? Set.of(use.local()) : Set.of();
    return body.closures.closure(
        new Core.Closure(new Routine(params, call, false, captures), null), false);
  }

  /** The arguments for a callee of this generic type, or of one that the checker does not know. */
  List<Expr> arguments(Type.@Nullable Function callee, List<Term> arguments) {
    List<Expr> lowered = new ArrayList<>();
    for (Term argument : arguments) {
      if (argument.core() instanceof Core.Closure closure) {
        boolean evident =
            callee != null && tellsParameters(callee, arguments.subList(0, lowered.size()));
        closure.routine().params().forEach(param -> body.evidence.assume(param, evident));
        lowered.add(body.closures.closure(closure, false));
      } else {
        lowered.add(body.scoped(argument));
      }
    }
    return lowered;
  }

  /** A call to a named function, whose declaration may have left out a last {@code ()}. */
  Expr direct(String name, Type.Function type, List<Expr> arguments) {
    if (!lowering.signatures.dropsUnit(type)) {
      return new Expr.Call(new Expr.Name(name), arguments);
    }
    return Expr.after(
        BlockLowering.run(Lists.last(arguments)),
        new Expr.Call(new Expr.Name(name), Lists.withoutLast(arguments)));
  }

  private boolean tellsParameters(Type.Function callee, List<Term> before) {
    return body.types.resolve(callee.params().get(before.size()).type())
            instanceof Type.Function wanted
        && body.evidence.fixes(callee, before, new Type.Tuple(Lists.withoutLast(wanted.parts())));
  }

  private Expr read(Term term, Global global) {
    if (global.kind() == Global.Kind.STATE) {
      return lowering.hole(
          HoleCause.MUTABLE_GLOBAL,
          global.name().name() + " was a global: take it from a state parameter",
          term.line());
    }
    if (lowering.signatures.functionType(global) != null) {
      return asValue(term);
    }
    String name = lowering.names.of(global);
    return global.kind() == Global.Kind.EXTERNAL ? Expr.call(name) : new Expr.Name(name);
  }

  private Expr apply(Core.Apply apply, Consumer consumer) {
    Term function = apply.function();
    Global global = function.core() instanceof Core.Read read ? read.global() : null;
    Type.Function declared = global == null ? null : lowering.signatures.functionType(global);
    if (global != null && declared != null) {
      return global(global, declared, apply, consumer);
    }
    Local local = function.core() instanceof Core.Use use ? use.local() : null;
    ClosureLowering.Lifted lifted = local == null ? null : body.closures.lifted(local);
    Expr callee = lifted == null ? body.scoped(function) : Expr.UNIT;
    Type written = local == null ? function.type() : local.type();
    Type.Function known =
        body.evidence.isEvident(function)
                && body.types.resolve(written) instanceof Type.Function type
            ? type
            : null;
    List<Expr> arguments = arguments(known, apply.arguments());
    if (lifted == null) {
      return new Expr.Call(callee, arguments);
    }
    Expr call = body.closures.call(lifted, arguments);
    return lifted.async() && consumer == Consumer.PLAIN ? body.closures.started(call) : call;
  }

  private Expr global(Global global, Type.Function type, Core.Apply apply, Consumer consumer) {
    String name = lowering.names.of(global);
    int line = apply.function().line();
    boolean unawaited = global.kind() == Global.Kind.ASYNC_FUNCTION && consumer == Consumer.PLAIN;
    boolean fails = Signatures.isFallible(global) && consumer != Consumer.PROPAGATED;
    String advice = name + " now returns a Result: handle its Err, or pass it on";
    if (unawaited && fails) {
      return lowering.hole(HoleCause.EXCEPTION, advice, line);
    }
    Expr call =
        direct(name, type, arguments(lowering.isDeclared(global) ? type : null, apply.arguments()));
    if (!fails) {
      return unawaited ? body.closures.started(call) : call;
    }
    String value = body.locals.scoped(() -> body.locals.temporary("value", Locals.Role.PARAMETER));
    return new Expr.Match(
        call,
        List.of(
            new Expr.Arm(
                new Pat.Constructor("Ok", List.of(new Pat.Bind(value))),
                Expr.TRUE,
                new Expr.Name(value)),
            new Expr.Arm(
                new Pat.Constructor("Err", List.of(Pat.ANY)),
                Expr.TRUE,
                lowering.hole(HoleCause.EXCEPTION, advice, line))));
  }

  private Expr await(Term term, Term promise) {
    if (promise.branches()) {
      return body.lower(
          promise.withResults(term.type(), result -> term.as(new Core.Await(result))));
    }
    return promise.core() instanceof Core.Apply apply && isAsync(apply.function())
        ? apply(apply, Consumer.AWAITED)
        : Expr.call("await_promise", body.scoped(promise));
  }

  private boolean isAsync(Term function) {
    if (function.core() instanceof Core.Use use) {
      ClosureLowering.Lifted lifted = body.closures.lifted(use.local());
      return lifted != null && lifted.async();
    }
    return function.core() instanceof Core.Read read
        && read.global().kind() == Global.Kind.ASYNC_FUNCTION;
  }

  private Expr foreign(Core.CallForeign call) {
    Externs.Foreign extern = lowering.externs.of(call.value(), body.locals::isInSight);
    List<Term> terms = new ArrayList<>(call.use().positional());
    extern
        .optionalByLabel()
        .forEach(
            (label, optional) -> {
              ForeignValue.Labelled given = call.use().labelled().get(label);
              if (given == null) {
                terms.add(Term.none(Builtins.OPTION.generic(), 0));
              } else {
                terms.add(optional && !given.passedAsOption() ? given.term().some() : given.term());
              }
            });
    return new Expr.Call(new Expr.Name(extern.name()), arguments(null, terms));
  }

  private Expr raw(Term term, Core.Raw raw) {
    List<Local> mentioned =
        raw.mentioned().stream()
            .filter(local -> !body.types.is(local.type(), Builtins.UNIT))
            .toList();
    String name = lowering.names.claimValue(Identifiers.extern(raw.name()), body.locals::isInSight);
    List<String> comments =
        Lists.concat(
            List.of("from .res line " + term.line()),
            Sketches.rawNote(body.types.budget().copy(raw.javaScript())));
    body.closures.declare(
        new Decl.Extern(
            comments, false, lowering.signatures.of(name, mentioned, term.type(), false)));
    return new Expr.Call(
        new Expr.Name(name),
        body.all(
            mentioned.stream()
                .map(local -> new Term(new Core.Use(local), local.type(), term.line()))
                .toList()));
  }
}
