package dev.restoaffine.port.ast;

import dev.restoaffine.port.common.Constant;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.source.Span;
import java.util.stream.Stream;

/** A ReScript expression. */
public record Expression(Form form, Span span) {
  /** Starts a name that we made up, so that it hides none of the user's. */
  public static final String MADE_UP = "%";

  public int line() {
    return span.line();
  }

  /** Another expression that stands for this one. */
  public Expression as(Form other) {
    return new Expression(other, span);
  }

  public Expression name(String plain) {
    return as(new Form.Name(QualifiedName.of(plain)));
  }

  /** A call to the standard library, whatever the file has shadowed. */
  public static Form library(String function, Span span, Expression... arguments) {
    Form name = new Form.Name(QualifiedName.parse("Stdlib." + function));
    return new Form.Call(
        new Expression(name, span),
        Stream.of(arguments).map(Form.Argument::positional).toList(),
        Form.CallStyle.PLAIN);
  }

  public boolean isUnit() {
    return form instanceof Form.Literal literal && literal.value() instanceof Constant.Unit;
  }
}
