package dev.restoaffine.plan;

import dev.restoaffine.plan.PlannedModule.Blocker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Removing every blocker of one cause.
 *
 * @param frees the modules that are ready after this fix and those before it, and not sooner
 * @param places how many blockers have this cause
 * @param start the module to start with: the one that has the fewest blockers
 */
public record Fix(String cause, int frees, int places, PlannedModule start) {
  private static final Comparator<Fix> WORTH =
      Comparator.comparingInt(Fix::frees).thenComparingInt(fix -> -fix.places());

  public Blocker example() {
    return start.blockers().stream()
        .filter(blocker -> blocker.cause().equals(cause))
        .findFirst()
        .orElseThrow();
  }

  /** Each is the one that frees the most modules, given those before it. */
  static List<Fix> inOrder(List<PlannedModule> blocked) {
    Map<String, List<PlannedModule>> open = new TreeMap<>();
    for (PlannedModule module : blocked) {
      module.blockers().stream()
          .map(Blocker::cause)
          .distinct()
          .forEach(cause -> open.computeIfAbsent(cause, key -> new ArrayList<>()).add(module));
    }
    Set<String> done = new HashSet<>();
    List<Fix> fixes = new ArrayList<>();
    while (!open.isEmpty()) {
      Fix best =
          Collections.max(
              open.entrySet().stream()
                  .map(each -> of(each.getKey(), each.getValue(), done))
                  .toList(),
              WORTH);
      fixes.add(best);
      done.add(best.cause());
      open.remove(best.cause());
    }
    return fixes;
  }

  private static Fix of(String cause, List<PlannedModule> modules, Set<String> done) {
    int frees = 0;
    int places = 0;
    for (PlannedModule module : modules) {
      boolean freed = true;
      for (Blocker blocker : module.blockers()) {
        places += blocker.cause().equals(cause) ? 1 : 0;
        freed &= blocker.cause().equals(cause) || done.contains(blocker.cause());
      }
      frees += freed ? 1 : 0;
    }
    PlannedModule start =
        Collections.min(modules, Comparator.comparingInt(module -> module.blockers().size()));
    return new Fix(cause, frees, places, start);
  }
}
