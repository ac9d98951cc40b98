package dev.restoaffine.port.lower.declarations;

import dev.restoaffine.port.lower.Signatures;
import dev.restoaffine.port.typed.Core;
import dev.restoaffine.port.typed.Global;
import dev.restoaffine.port.typed.Step;
import dev.restoaffine.port.typed.Term;
import dev.restoaffine.port.types.Builtins;
import dev.restoaffine.port.types.Type;
import java.util.List;

/** Rewrites the body of a function that raises into one that returns a {@code Result}. */
final class ResultRewrite {
  private final Type outcome;

  private ResultRewrite(Type outcome) {
    this.outcome = outcome;
  }

  /** A raise that is not the last thing that the function does stays, and will be a hole. */
  static Term asResult(Term body, Type outcome) {
    return new ResultRewrite(outcome).last(body);
  }

  private Term last(Term term) {
    Core core = term.core();
    if (core instanceof Core.Block block) {
      return block(block);
    }
    return term.branches()
        ? term.withResults(outcome, this::last)
        : new Term(returned(term), outcome, term.line());
  }

  private static Core returned(Term term) {
    if (term.core() instanceof Core.Raise raise) {
      return new Core.Construct(Builtins.ERROR, List.of(raise.exception()));
    } else if (term.core() instanceof Core.Apply call && returnsResult(call.function())) {
      return new Core.Propagate(call);
    }
    return term.core() instanceof Core.Hole
        ? term.core()
        : new Core.Construct(Builtins.OK, List.of(term));
  }

  /** {@code if bad { raise(e) }} before the rest becomes an if with the rest as its else. */
  private Term block(Core.Block block) {
    List<Step> steps = block.steps();
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Step.Run run
          && run.term().core() instanceof Core.If check
          && check.otherwise().isUnit()
          && endsInRaise(check.then())) {
        Term rest = block.result().after(steps.subList(i + 1, steps.size()));
        Term choice =
            new Term(
                new Core.If(check.condition(), last(check.then()), last(rest)),
                outcome,
                run.term().line());
        return choice.after(steps.subList(0, i));
      }
    }
    return last(block.result()).after(steps);
  }

  private static boolean endsInRaise(Term term) {
    return term.core() instanceof Core.Block block
        ? endsInRaise(block.result())
        : term.core() instanceof Core.Raise;
  }

  private static boolean returnsResult(Term function) {
    return function.core() instanceof Core.Read read
        && read.global().kind() == Global.Kind.FUNCTION
        && Signatures.isFallible(read.global());
  }
}
