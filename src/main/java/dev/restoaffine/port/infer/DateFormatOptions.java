package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.common.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The options of {@code Intl.DateTimeFormat}, as the pairs of strings that its extern takes. */
final class DateFormatOptions {
  private DateFormatOptions() {}

  /** Nothing if the options are not a record written in place. */
  static Optional<List<Form.Argument>> asPairs(List<Form.Argument> arguments) {
    List<Form.Argument> converted = new ArrayList<>();
    for (Form.Argument argument : arguments) {
      Expression value = argument.value();
      if (!argument.label().name().equals("options")) {
        converted.add(argument);
      } else if (value.form() instanceof Form.Struct options && options.base() == null) {
        List<Expression> pairs = options.entries().stream().map(DateFormatOptions::pair).toList();
        converted.add(new Form.Argument(argument.label(), value.as(new Form.Array(pairs))));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(converted);
  }

  private static Expression pair(Form.Entry entry) {
    Expression value = entry.value();
    return value.as(new Form.Tuple(List.of(text(value, entry.name().name()), asText(value))));
  }

  private static Expression asText(Expression value) {
    if (value.form() instanceof Form.Construct tag && tag.name().name().startsWith("#")) {
      return text(value, tag.name().name().substring(1));
    }
    if (value.form() instanceof Form.Literal literal
        && literal.value() instanceof Constant.Bool flag) {
      return text(value, Boolean.toString(flag.value()));
    }
    return value;
  }

  private static Expression text(Expression at, String value) {
    return at.as(new Form.Literal(new Constant.Text(value)));
  }
}
