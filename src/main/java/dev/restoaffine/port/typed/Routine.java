package dev.restoaffine.port.typed;

import java.util.List;
import java.util.Set;

/**
 * A function whose parameters are plain names: patterns and defaults are steps of its body.
 *
 * @param captures the locals of enclosing functions that it uses
 */
public record Routine(List<Local> params, Term body, boolean async, Set<Local> captures) {
  /** Whether the last thing that it does may be a call to the given function. */
  public boolean endsInCallTo(Core function) {
    return endsInCallTo(body, function);
  }

  private static boolean endsInCallTo(Term term, Core function) {
    Core core = term.core();
    if (core instanceof Core.If choice) {
      return endsInCallTo(choice.then(), function) || endsInCallTo(choice.otherwise(), function);
    } else if (core instanceof Core.Match match) {
      return match.arms().stream().anyMatch(arm -> endsInCallTo(arm.body(), function));
    } else if (core instanceof Core.Block block) {
      return endsInCallTo(block.result(), function);
    }
    return core instanceof Core.Apply call && function.equals(call.function().core());
  }
}
