package dev.restoaffine.port.lower.declarations;

import dev.restoaffine.port.common.Effect;
import dev.restoaffine.port.typed.Declaration;
import dev.restoaffine.port.typed.Footprint;
import dev.restoaffine.port.typed.Global;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Top-level statements go into {@code main}, which runs after every constant is evaluated. This
 * finds the constants for which that would change the order of events.
 *
 * @param inMain constants that only statements use, and that become variables of {@code main}
 * @param waiting constants that must stay, and so first run the statements before them
 */
record LoadOrder(Set<Global> inMain, Set<Global> waiting) {
  static LoadOrder of(List<Declaration> declarations) {
    Set<Global> movable = usedOnlyByStatements(declarations);
    Set<Global> late = lateConstants(declarations, true);
    return movable.containsAll(late)
        ? new LoadOrder(late, Set.of())
        : new LoadOrder(Set.of(), lateConstants(declarations, false));
  }

  /** With {@code moving}, such a constant joins the statements; without, it runs those so far. */
  private static Set<Global> lateConstants(List<Declaration> declarations, boolean moving) {
    Set<Global> late = new HashSet<>();
    Effect pending = Effect.NONE;
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Statement statement) {
        pending = pending.or(statement.footprint().effect());
      } else if (declaration instanceof Declaration.Value value
          && value.global().kind() == Global.Kind.CONSTANT) {
        Footprint footprint = value.global().footprint();
        boolean usesMoved = moving && footprint.uses().stream().anyMatch(late::contains);
        if (usesMoved || (pending != Effect.NONE && footprint.mustFollow(pending))) {
          late.add(value.global());
          pending = moving ? pending.or(footprint.effect()) : Effect.NONE;
        }
      }
    }
    return late;
  }

  private static Set<Global> usedOnlyByStatements(List<Declaration> declarations) {
    Set<Global> byStatements = new HashSet<>();
    Set<Global> byOthers = new HashSet<>();
    Set<Global> found = new HashSet<>();
    for (int i = declarations.size() - 1; i >= 0; i--) {
      Declaration declaration = declarations.get(i);
      if (declaration instanceof Declaration.Statement statement) {
        (statement.registers() == null ? byStatements : byOthers)
            .addAll(statement.footprint().uses());
        byOthers.addAll(statement.footprint().usesInFunctions());
      } else if (declaration instanceof Declaration.OfGlobal value) {
        Global global = value.global();
        boolean local =
            global.kind() == Global.Kind.CONSTANT
                && byStatements.contains(global)
                && !byOthers.contains(global);
        if (local) {
          found.add(global);
        }
        (local ? byStatements : byOthers).addAll(global.footprint().uses());
        byOthers.addAll(global.footprint().usesInFunctions());
      }
    }
    return found;
  }
}
