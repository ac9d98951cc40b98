package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.common.Label;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Local;
import dev.restoaffine.port.typed.Site;
import dev.restoaffine.port.typed.Step;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Definition;
import dev.restoaffine.rules.RuleId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The redesign of many inline callbacks: each gets a name, and together they get a record. */
final class Handlers {
  private static final int TOO_MANY = 3;

  private final Inference inference;
  private final Context context;
  private final Expression owner;
  private final boolean reported;
  private final Map<String, Term> closures = new LinkedHashMap<>();
  private final Definition record;
  private final Local variable;

  Handlers(Inference inference, Context context, Expression owner, List<Expression> values) {
    this.inference = inference;
    this.context = context;
    this.owner = owner;
    this.reported =
        values.stream().filter(value -> value.form() instanceof Form.Lambda).count() >= TOO_MANY
            && inference.findings().overlaps(RuleId.INLINE_CALLBACK_RECORD, owner.span());
    this.record =
        new Definition(
            QualifiedName.of(context.name() + " handlers"), Definition.Source.INVENTED, List.of());
    this.variable = context.local("handlers", record.of());
  }

  /** The value of a field; if it is one of the callbacks, marked to be declared by name. */
  Term named(String name, Term value) {
    if (reported
        && value.core() instanceof Core.Construct some
        && some.name().equals(Builtins.SOME)) {
      return named(name, some.arguments().get(0)).some();
    }
    if (!reported || !(value.core() instanceof Core.Closure closure)) {
      return value;
    }
    Term handler = value.as(new Core.Closure(closure.routine(), name));
    closures.put(name, handler);
    return handler;
  }

  /** The argument of a call; if it is one of the callbacks, its field of the record. */
  Term collect(Label label, Term argument) {
    if (!reported || !(argument.core() instanceof Core.Closure)) {
      return argument;
    }
    String name = label.nameOr("handler" + (closures.size() + 1));
    inference.unifier().shareWithFile(named(name, argument).type());
    return argument.as(new Core.Field(Term.use(variable, argument.line()), name));
  }

  /** The call, after the record that {@link #collect} has taken its callbacks into. */
  Core before(Term call) {
    if (closures.isEmpty()) {
      return call.core();
    }
    describe();
    record.define(
        Definition.struct(
            closures.entrySet().stream()
                .map(
                    each ->
                        new Definition.Field(
                            each.getKey(), each.getValue().type(), false, List.of()))
                .toList()));
    Term literal = new Term(new Core.Struct(closures), record.of(), call.line());
    return call.after(List.of(Step.let(variable, literal))).core();
  }

  void describe() {
    if (!closures.isEmpty()) {
      List<Local> slots =
          closures.entrySet().stream()
              .map(each -> context.local(each.getKey(), each.getValue().type()))
              .toList();
      inference
          .findings()
          .describe(
              RuleId.INLINE_CALLBACK_RECORD,
              owner.span(),
              Site.of(context.name(), slots, Builtins.UNIT));
    }
  }
}
