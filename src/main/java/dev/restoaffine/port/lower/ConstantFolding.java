package dev.restoaffine.port.lower;

import dev.restoaffine.port.common.Constant;
import dev.restoaffine.port.common.Operator;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Term;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * ReScript works out arithmetic on constants as it compiles, exactly. That shows where JavaScript
 * would give a negative zero, or round a large product.
 */
public final class ConstantFolding {
  private final Map<Core, Integer> named = new HashMap<>();
  private final IdentityHashMap<Term, OptionalInt> known = new IdentityHashMap<>();

  /** {@code name} is how a variable or a constant with this value is read. */
  public void note(Core name, Term value) {
    valueOf(value).ifPresent(number -> named.put(name, number));
  }

  /** The result, if ReScript knows it and running the operation would give another. */
  OptionalInt differing(Term term, Core.Binary binary) {
    OptionalInt result = valueOf(term);
    if (result.isEmpty()) {
      return result;
    }
    double left = valueOf(binary.left()).orElseThrow();
    double right = valueOf(binary.right()).orElseThrow();
    boolean differs =
        binary.operator() == Operator.REMAINDER
            ? left < 0 && result.getAsInt() == 0
            : binary.operator() == Operator.MULTIPLY
                && (int) (long) (left * right) != result.getAsInt();
    return differs ? result : OptionalInt.empty();
  }

  private OptionalInt valueOf(Term term) {
    Core core = term.core();
    if (core instanceof Core.Literal literal && literal.value() instanceof Constant.Int whole) {
      return OptionalInt.of(whole.value());
    }
    if (!(core instanceof Core.Binary binary)) {
      Integer value =
          core instanceof Core.Use || core instanceof Core.Read ? named.get(core) : null;
      return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
    OptionalInt value = known.get(term);
    if (value == null) {
      OptionalInt left = valueOf(binary.left());
      OptionalInt right = valueOf(binary.right());
      value =
          left.isPresent() && right.isPresent()
              ? apply(binary.operator(), left.getAsInt(), right.getAsInt())
              : OptionalInt.empty();
      known.put(term, value);
    }
    return value;
  }

  private static OptionalInt apply(Operator operator, int left, int right) {
    return switch (operator) {
      case ADD -> OptionalInt.of(left + right);
      case SUBTRACT -> OptionalInt.of(left - right);
      case MULTIPLY -> OptionalInt.of(left * right);
      case DIVIDE -> right == 0 ? OptionalInt.empty() : OptionalInt.of(left / right);
      case REMAINDER -> right == 0 ? OptionalInt.empty() : OptionalInt.of(left % right);
      default -> OptionalInt.empty();
    };
  }
}
