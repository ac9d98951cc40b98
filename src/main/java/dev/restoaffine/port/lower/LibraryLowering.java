package dev.restoaffine.port.lower;

import dev.restoaffine.port.affine.Expr;
import dev.restoaffine.port.affine.Identifiers;
import dev.restoaffine.port.common.Constant;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.library.LibraryFunction;
import dev.restoaffine.port.library.Support;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import dev.restoaffine.port.types.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls to the standard library, once the types that a row sets conditions on are known. */
final class LibraryLowering {
  private static final String ANY_SCALAR = "*";

  private final Body body;
  private final Types types;

  LibraryLowering(Body body) {
    this.body = body;
    this.types = body.types;
  }

  Expr call(Core.CallLibrary call, int line) {
    LibraryFunction row = call.function();
    Type same = call.constrained().get(LibraryFunction.SAME);
    if (same != null && !body.operators.keepsIdentity(same)) {
      return body.lowering.hole(
          HoleCause.COMPARISON,
          row.name() + " may meet options here, which == tells apart: compare their parts",
          line);
    }
    Type plain = call.constrained().get(LibraryFunction.PLAIN);
    if (plain != null && !looksTheSame(plain, new HashSet<>())) {
      return differs(row, line);
    }
    return switch (row.kind()) {
      case NOT -> new Expr.Prefix("!", body.scoped(call.arguments().get(0)));
      case IGNORE -> Expr.after(BlockLowering.run(body.lower(call.arguments().get(0))), Expr.UNIT);
      case LOG -> log(call, line);
      case EXTERN -> extern(call);
      default -> support(call, line);
    };
  }

  private Expr support(Core.CallLibrary call, int line) {
    String target = call.function().target();
    Type scalar = call.constrained().get(LibraryFunction.SCALAR);
    String name = scalar == null ? target : forScalar(target, scalar);
    if (name == null) {
      return body.lowering.hole(
          HoleCause.COMPARISON,
          call.function().name() + " is ported for numbers and strings, and this may be neither",
          line);
    }
    return named(name, call);
  }

  private @Nullable String forScalar(String target, Type scalar) {
    Definition definition = types.definitionOf(scalar);
    if (definition == null || !types.isScalar(scalar)) {
      return null;
    }
    String name = target.replace(ANY_SCALAR, definition.name().name());
    return Support.has(name) || Identifiers.isBuiltIn(name) ? name : null;
  }

  private Expr extern(Core.CallLibrary call) {
    return named(
        body.lowering.externs.of(call.function(), call.scheme(), body.locals::isInSight), call);
  }

  private Expr named(String name, Core.CallLibrary call) {
    return call.scheme() instanceof Type.Function type
        ? body.calls.direct(name, type, body.calls.arguments(type, call.arguments()))
        : Expr.call(name);
  }

  private Expr log(Core.CallLibrary call, int line) {
    List<Term> values = call.arguments();
    // Before other arguments, console.log reads a % as the start of a format.
    boolean hasFormat =
        values.size() > 1
            && values.get(0).core() instanceof Core.Literal literal
            && literal.value() instanceof Constant.Text text
            && text.value().contains("%");
    if (hasFormat
        || values.stream().anyMatch(value -> forScalar("*_to_string", value.type()) == null)) {
      return values.stream().allMatch(value -> looksTheSame(value.type(), new HashSet<>()))
          ? extern(call)
          : differs(call.function(), line);
    }
    List<Expr> parts = new ArrayList<>();
    for (Term value : values) {
      Expr lowered = body.scoped(value);
      parts.add(Expr.string(parts.isEmpty() ? "" : " "));
      parts.add(
          types.is(value.type(), Builtins.STRING)
              ? lowered
              : Expr.call(Objects.requireNonNull(forScalar("*_to_string", value.type())), lowered));
    }
    return Expr.call("println", OperatorLowering.concat(parts));
  }

  private Expr differs(LibraryFunction row, int line) {
    String explanation =
        row.name()
            + " shows how ReScript lays out this value, which differs here: convert it first";
    return body.lowering.hole(HoleCause.REPRESENTATION, explanation, line);
  }

  /** Whether JavaScript sees the same from both languages, as far as this file shows the type. */
  private boolean looksTheSame(Type written, Set<Object> seen) {
    Type type = types.resolve(written);
    if (type instanceof TypeVariable variable) {
      return variable.cases().isEmpty()
          && (!seen.add(variable) || allLookTheSame(variable.fields().values(), seen));
    }
    if (type instanceof Type.Named named) {
      Definition definition = named.definition();
      boolean differs =
          definition.isBoxed()
              || !definition.cases().isEmpty()
              || definition == Builtins.DICT
              || definition == Builtins.CHAR.definition()
              || definition == Builtins.UNIT.definition();
      if (differs || (seen.add(definition) && !allLookTheSame(definition.expansion(), seen))) {
        return false;
      }
    }
    return type instanceof Type.Function || allLookTheSame(type.parts(), seen);
  }

  private boolean allLookTheSame(Collection<Type> parts, Set<Object> seen) {
    return parts.stream().allMatch(part -> looksTheSame(part, seen));
  }
}
