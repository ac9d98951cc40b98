package dev.restoaffine.generator;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Takes steps to shorter programs for as long as one of them still shows a fault. */
public final class Shrinker {
  private static final int BATCH = 8;

  private Shrinker() {}

  /**
   * The judge gets several programs at once, since porting many is cheaper, and says of each
   * whether it shows the fault. It is asked about at most {@code budget} of them, give or take a
   * batch.
   */
  public static GeneratedProgram shrink(
      GeneratedProgram program, int budget, Function<List<GeneratedProgram>, List<Boolean>> judge) {
    Set<String> tried = new HashSet<>();
    GeneratedProgram smallest = program;
    while (true) {
      Optional<GeneratedProgram> next = step(smallest, tried, budget, judge);
      if (next.isEmpty()) {
        return smallest;
      }
      smallest = next.get();
    }
  }

  private static Optional<GeneratedProgram> step(
      GeneratedProgram program,
      Set<String> tried,
      int budget,
      Function<List<GeneratedProgram>, List<Boolean>> judge) {
    List<GeneratedProgram> candidates =
        program.smaller().stream().filter(each -> !tried.contains(each.source())).toList();
    for (int start = 0; start < candidates.size() && tried.size() < budget; start += BATCH) {
      List<GeneratedProgram> batch =
          candidates.subList(start, Math.min(start + BATCH, candidates.size()));
      batch.forEach(each -> tried.add(each.source()));
      int faulty = judge.apply(batch).indexOf(true);
      if (faulty >= 0) {
        return Optional.of(batch.get(faulty));
      }
    }
    return Optional.empty();
  }
}
