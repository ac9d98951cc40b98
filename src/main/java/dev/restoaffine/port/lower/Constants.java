package dev.restoaffine.port.lower;

import dev.restoaffine.port.affine.Expr;
import dev.restoaffine.port.affine.Literals;
import dev.restoaffine.port.common.Budget;
import dev.restoaffine.port.common.Constant;
import java.math.BigDecimal;
import java.math.MathContext;

/** Literals. */
final class Constants {
  /** The JavaScript backend prints a float with this many digits. */
  private static final MathContext KEPT_DIGITS = new MathContext(12);

  private static final double LARGEST_PLAIN = 1e15;
  private static final double SMALLEST_PLAIN = 1e-6;

  private Constants() {}

  static Expr expression(Constant constant, Budget budget) {
    if (constant instanceof Constant.Real real
        && new BigDecimal(real.value()).round(KEPT_DIGITS).doubleValue() != real.value()) {
      return Expr.call("float_from_text", Expr.string(text(constant)));
    }
    return new Expr.Literal(budget.copy(text(constant)));
  }

  static String text(Constant constant) {
    if (constant instanceof Constant.Int whole) {
      return Integer.toString(whole.value());
    } else if (constant instanceof Constant.Real real) {
      return real(real.value());
    } else if (constant instanceof Constant.Text text) {
      return Literals.string(text.value());
    } else if (constant instanceof Constant.Char character) {
      return Literals.character(character.codePoint());
    }
    return constant instanceof Constant.Bool flag ? Boolean.toString(flag.value()) : "()";
  }

  private static String real(double value) {
    String shortest = Double.toString(value);
    if (!shortest.contains("E")
        || Math.abs(value) >= LARGEST_PLAIN
        || Math.abs(value) < SMALLEST_PLAIN) {
      return shortest.replace('E', 'e');
    }
    String plain = new BigDecimal(shortest).stripTrailingZeros().toPlainString();
    return plain.contains(".") ? plain : plain + ".0";
  }
}
