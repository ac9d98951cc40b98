package dev.restoaffine.port.lower;

import dev.restoaffine.port.affine.Expr;
import dev.restoaffine.port.affine.Infix;
import dev.restoaffine.port.common.Constant;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Operator;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import dev.restoaffine.port.types.Types;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Arithmetic and comparison, with ReScript's meaning. */
final class OperatorLowering {
  private static final double INT_LIMIT = 0x1p31;

  /** Below this, a sum of a few hundred terms is still exact in a JavaScript number. */
  private static final double EXACT_LIMIT = 0x1p44;

  private static final double MAX_LENGTH = 0x1p29;

  private final Body body;
  private final Types types;

  OperatorLowering(Body body) {
    this.body = body;
    this.types = body.types;
  }

  static Expr and(List<Expr> conditions) {
    List<Expr> open =
        conditions.stream().filter(condition -> !condition.equals(Expr.TRUE)).toList();
    return open.isEmpty() ? Expr.TRUE : chain(Infix.AND, open);
  }

  static Expr concat(List<Expr> parts) {
    List<Expr> filled = parts.stream().filter(part -> !part.equals(Expr.string(""))).toList();
    return filled.isEmpty() ? Expr.string("") : chain(Infix.CONCAT, filled);
  }

  /** For an associative operator. */
  private static Expr chain(Infix operator, List<Expr> operands) {
    List<Expr> flat =
        operands.stream()
            .flatMap(
                each ->
                    each instanceof Expr.Chain inner && inner.operator() == operator
                        ? inner.parts().stream()
                        : Stream.of(each))
            .toList();
    return flat.size() == 1 ? flat.get(0) : new Expr.Chain(operator, flat);
  }

  Expr binary(Term term, Core.Binary binary) {
    Operator operator = binary.operator();
    Infix infix = infix(operator);
    if (operator.isLogical()) {
      return chain(infix, body.all(List.of(binary.left(), binary.right())));
    } else if (operator.isEquality()) {
      return equality(binary, infix == Infix.EQUAL, term.line());
    } else if (operator.isOrdering()) {
      return ordering(binary, term.line());
    } else if (types.is(term.type(), Builtins.FLOAT)) {
      return Expr.binary(leftOperand(binary.left()), infix, body.scoped(binary.right()));
    } else if (operator == Operator.DIVIDE || operator == Operator.REMAINDER) {
      return division(binary);
    }
    return magnitude(term) < INT_LIMIT ? unwrapped(binary) : wrapped(unwrapped(binary));
  }

  /** The checker decides by the left operand alone whether an operator is that of Int. */
  Expr leftOperand(Term operand) {
    Expr lowered = body.scoped(operand);
    if (types.is(operand.type(), Builtins.INT) || body.evidence.isEvident(operand)) {
      return lowered;
    }
    return Expr.call(types.is(operand.type(), Builtins.FLOAT) ? "as_float" : "as_string", lowered);
  }

  /** Whether the value is, or is not, a constructor without a payload. */
  Expr isConstant(Expr value, Type type, String constructor, boolean equal) {
    if (types.definitionOf(type) == Builtins.OPTION) {
      return Expr.call(equal ? "is_none" : "is_some", value);
    }
    return Expr.binary(
        value, equal ? Infix.EQUAL : Infix.NOT_EQUAL, body.construct(type, constructor, List.of()));
  }

  /** Whether {@code ===} means the same in both languages. ReScript does not box an option. */
  boolean keepsIdentity(Type type) {
    Type resolved = types.resolve(type);
    return resolved instanceof TypeVariable variable
        ? !variable.isBlank()
        : types.definitionOf(resolved) != Builtins.OPTION;
  }

  /** ReScript's ints have 32 bits; compiled AffineScript's do not wrap by themselves. */
  private static Expr wrapped(Expr number) {
    return Expr.binary(number, Infix.BIT_OR, Expr.integer(0));
  }

  private Expr unwrapped(Core.Binary binary) {
    boolean isSum = binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT;
    List<Expr> operands =
        Stream.of(binary.left(), binary.right())
            .map(
                operand ->
                    isSum
                            && operand.core() instanceof Core.Binary inner
                            && canOverflow(inner)
                            && magnitude(operand) < EXACT_LIMIT
                        ? unwrapped(inner)
                        : body.scoped(operand))
            .toList();
    return new Expr.Chain(infix(binary.operator()), operands);
  }

  private static boolean canOverflow(Core.Binary binary) {
    return binary.operator() == Operator.ADD
        || binary.operator() == Operator.SUBTRACT
        || binary.operator() == Operator.MULTIPLY;
  }

  /** A bound on an int term's size before it wraps. */
  private double magnitude(Term term) {
    types.budget().step();
    if (term.core() instanceof Core.Literal literal
        && literal.value() instanceof Constant.Int whole) {
      return Math.abs((double) whole.value());
    } else if (term.core() instanceof Core.CallLibrary call
        && call.function().target().equals("len")) {
      return MAX_LENGTH;
    } else if (term.core() instanceof Core.Binary binary && canOverflow(binary)) {
      double left = magnitude(binary.left());
      double right = magnitude(binary.right());
      return binary.operator() == Operator.MULTIPLY ? left * right : left + right;
    }
    return INT_LIMIT - 1;
  }

  private Expr division(Core.Binary binary) {
    Expr left = body.scoped(binary.left());
    Expr right = body.scoped(binary.right());
    boolean divides = binary.operator() == Operator.DIVIDE;
    if (!(binary.right().core() instanceof Core.Literal) || right.equals(Expr.integer(0))) {
      return Expr.call(divides ? "int_divide" : "int_remainder", left, right);
    }
    return divides
        ? wrapped(Expr.binary(left, Infix.DIVIDE, right))
        : Expr.binary(left, Infix.REMAINDER, right);
  }

  private Expr ordering(Core.Binary binary, int line) {
    Type type = binary.left().type();
    Infix infix = infix(binary.operator());
    if (types.is(type, Builtins.CHAR)) {
      return Expr.binary(
          Expr.call("char_to_int", body.scoped(binary.left())),
          infix,
          Expr.call("char_to_int", body.scoped(binary.right())));
    }
    if (Stream.of(Builtins.INT, Builtins.FLOAT, Builtins.STRING)
        .anyMatch(ordered -> types.is(type, ordered))) {
      return Expr.binary(leftOperand(binary.left()), infix, body.scoped(binary.right()));
    }
    return body.lowering.hole(
        HoleCause.COMPARISON,
        "AffineScript orders only numbers and strings, and these may be neither",
        line);
  }

  private Expr equality(Core.Binary binary, boolean equal, int line) {
    Infix infix = infix(binary.operator());
    boolean structural =
        binary.operator() == Operator.EQUAL || binary.operator() == Operator.NOT_EQUAL;
    for (List<Term> sides :
        List.of(List.of(binary.left(), binary.right()), List.of(binary.right(), binary.left()))) {
      Term value = sides.get(0);
      if (sides.get(1).core() instanceof Core.Construct constant
          && constant.arguments().isEmpty()) {
        return isConstant(body.scoped(value), value.type(), constant.name(), equal);
      }
      if (structural
          && sides.get(1).core() instanceof Core.Array array
          && array.items().isEmpty()) {
        return Expr.binary(Expr.call("len", body.scoped(value)), infix, Expr.integer(0));
      }
    }
    Predicate<Type> agrees = structural ? this::isComparedByValue : this::keepsIdentity;
    Type type = binary.left().type();
    if (agrees.test(type)) {
      return new Expr.Chain(infix, body.all(List.of(binary.left(), binary.right())));
    }
    if (types.resolve(type) instanceof Type.Named container
        && (container.definition() == Builtins.OPTION || container.definition() == Builtins.ARRAY)
        && agrees.test(container.parts().get(0))) {
      String helper = container.definition() == Builtins.OPTION ? "option_equal" : "array_equal";
      Expr same = Expr.call(helper, body.scoped(binary.left()), body.scoped(binary.right()));
      return equal ? same : new Expr.Prefix("!", same);
    }
    String advice =
        types.resolve(type) instanceof TypeVariable
            ? "== is right for numbers, strings and plain enums only, and this file does not show the type"
            : "AffineScript's == would compare these by identity: compare their parts";
    return body.lowering.hole(HoleCause.COMPARISON, advice, line);
  }

  private boolean isComparedByValue(Type type) {
    Definition definition = types.definitionOf(type);
    return (definition != null && definition.hasOnlyPlainCases())
        || (types.isScalar(type) && !types.is(type, Builtins.UNIT));
  }

  private static Infix infix(Operator operator) {
    return switch (operator) {
      case SAME -> Infix.EQUAL;
      case NOT_SAME -> Infix.NOT_EQUAL;
      default -> Infix.valueOf(operator.name());
    };
  }
}
