package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Expression;
import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.ast.SourcePattern;
import dev.restoaffine.port.common.Gap;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.typed.Binder;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Routine;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Type;
import dev.restoaffine.port.types.TypeVariable;
import java.util.ArrayList;
import java.util.List;

/** Checks a switch. One that catches becomes a switch on the result of an attempt. */
final class SwitchChecker {
  private final Inference inference;

  SwitchChecker(Inference inference) {
    this.inference = inference;
  }

  Core check(Context context, Form.Switch choice, Type expected) {
    if (choice.exceptionArms().isEmpty()) {
      Term subject = inference.infer(context, choice.subject());
      return new Core.Match(subject, arms(context, choice.arms(), subject.type(), expected));
    }
    Context attempt = context.inFunction(context.frame().isAsync());
    Term body = inference.infer(attempt, choice.subject());
    Type outcome = Builtins.RESULT.of(body.type(), inference.exceptions());
    List<Core.Arm> handlers =
        arms(
            context,
            choice.exceptionArms(),
            inference.exceptions(),
            expected,
            outcome,
            Builtins.ERROR);
    List<Core.Arm> arms =
        Lists.concat(
            arms(context, choice.arms(), body.type(), expected, outcome, Builtins.OK), handlers);
    if (handlers.stream()
        .allMatch(arm -> arm.guard() != null || arm.pattern().parts().get(0).canFail())) {
      Gap passedOn =
          new Gap(
              HoleCause.EXCEPTION,
              "any other exception went on to the caller: return it as an Err",
              body.line());
      Binder anyError = new Binder.Case(outcome, Builtins.ERROR, List.of(new Binder.Any()));
      arms = Lists.append(arms, new Core.Arm(anyError, null, inference.hole(passedOn, expected)));
    }
    if (context.footprint().exceptions().isEmpty()) {
      inference.members.failure(context);
    }
    Routine routine =
        new Routine(List.of(), body, attempt.frame().isAsync(), attempt.frame().captures());
    return new Core.Match(new Term(new Core.Attempt(routine), outcome, body.line()), arms);
  }

  private List<Core.Arm> arms(
      Context context,
      List<Form.Arm> arms,
      Type subject,
      Type expected,
      Type outcome,
      String wrapper) {
    return arms(context, arms, subject, expected).stream()
        .map(
            arm ->
                new Core.Arm(
                    new Binder.Case(outcome, wrapper, List.of(arm.pattern())),
                    arm.guard(),
                    arm.body()))
        .toList();
  }

  private List<Core.Arm> arms(Context context, List<Form.Arm> arms, Type subject, Type expected) {
    startWithForeignConstructor(context, arms, subject);
    List<Context> scopes = arms.stream().map(arm -> context.inBlock()).toList();
    List<Binder> patterns =
        Lists.zip(
            arms, scopes, (arm, scope) -> inference.patterns.bind(scope, arm.pattern(), subject));
    List<Core.Arm> checked = new ArrayList<>();
    for (int i = 0; i < arms.size(); i++) {
      Expression guard = arms.get(i).guard();
      checked.add(
          new Core.Arm(
              patterns.get(i),
              guard == null ? null : inference.check(scopes.get(i), guard, Builtins.BOOL),
              inference.check(scopes.get(i), arms.get(i).body(), expected)));
    }
    return checked;
  }

  /**
   * Beside a constructor of another module, an {@code Error} or a {@code None} is that type's too.
   */
  private void startWithForeignConstructor(Context context, List<Form.Arm> arms, Type subject) {
    if (!(inference.types().resolve(subject) instanceof TypeVariable)) {
      return;
    }
    for (Form.Arm arm : arms) {
      SourcePattern first =
          arm.pattern() instanceof SourcePattern.Or or ? or.alternatives().get(0) : arm.pattern();
      if (first instanceof SourcePattern.Construct construct
          && inference.members.isForeign(context, construct.name(), construct.arguments().size())) {
        inference.members.constructor(
            context, construct.name(), construct.arguments().size(), subject);
        return;
      }
    }
  }
}
