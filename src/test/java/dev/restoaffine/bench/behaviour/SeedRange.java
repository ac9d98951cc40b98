package dev.restoaffine.bench.behaviour;

import dev.restoaffine.bench.behaviour.Judgement.Kind;
import dev.restoaffine.generator.GeneratedProgram;
import dev.restoaffine.generator.Shrinker;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The generated programs of some seeds, each named after its own. */
public final class SeedRange {
  private static final String PREFIX = "Seed";
  private static final int SHRINKING_BUDGET = 160;

  private final long first;
  private final long last;

  public SeedRange(String range) {
    Matcher bounds = Pattern.compile("(\\d+)(?:-(\\d+))?").matcher(range);
    if (!bounds.matches()) {
      throw new IllegalArgumentException("not a seed or a range such as 1-300: " + range);
    }
    first = Long.parseLong(bounds.group(1));
    last = bounds.group(2) == null ? first : Long.parseLong(bounds.group(2));
  }

  public List<Program> programs(Predicate<String> wanted) {
    return LongStream.rangeClosed(first, last)
        .filter(seed -> wanted.test(PREFIX + seed))
        .mapToObj(seed -> program(PREFIX + seed, GeneratedProgram.of(seed)))
        .toList();
  }

  public static Stream<Judgement> worstFirst(List<Judgement> judgements) {
    return judgements.stream()
        .filter(Judgement::isFailure)
        .sorted(Comparator.comparing(Judgement::kind).reversed());
  }

  /** Gives the shortest source found that fails alike, and keeps it in the folder's failed/. */
  public static String shrink(Judgement failure, PortComparison comparison, Path folder) {
    long seed = Long.parseLong(failure.module().substring(PREFIX.length()));
    Path candidates = folder.resolve("candidates");
    GeneratedProgram smallest =
        Shrinker.shrink(
            GeneratedProgram.of(seed),
            SHRINKING_BUDGET,
            batch ->
                comparison.judge(numbered(batch), candidates).stream()
                    .map(each -> failsAlike(each, failure))
                    .toList());
    Disk.delete(candidates);
    comparison.judge(List.of(program(failure.module(), smallest)), folder);
    return smallest.source();
  }

  private static Program program(String name, GeneratedProgram generated) {
    return new Program(name, generated.source(), "", generated.unoptimisedSource());
  }

  private static List<Program> numbered(List<GeneratedProgram> batch) {
    return IntStream.range(0, batch.size())
        .mapToObj(index -> program("Candidate" + index, batch.get(index)))
        .toList();
  }

  /** The values in a difference change as a program shrinks. */
  private static boolean failsAlike(Judgement candidate, Judgement failure) {
    return candidate.kind() == failure.kind()
        && (failure.kind() == Kind.DIFFERENT
            || candidate.generalCause().equals(failure.generalCause()));
  }
}
