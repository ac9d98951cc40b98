package dev.restoaffine.bench.behaviour;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.restoaffine.bench.behaviour.Judgement.Kind;
import dev.restoaffine.bench.behaviour.Judgement.Weight;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The figures of one set, and its causes by frequency. */
public record SetReport(String set, List<Judgement> judgements) {
  private static final int EXAMPLES = 3;

  public String describe(int mostCauses) {
    long counted = judgements.stream().filter(each -> each.kind().weight != Weight.APART).count();
    StringBuilder text = new StringBuilder();
    text.append(set + ": " + judgements.size() + " files, " + counted + " counted\n");
    byKind()
        .forEach(
            (kind, found) -> {
              String share =
                  kind.weight == Weight.APART
                      ? "apart"
                      : String.format(Locale.ROOT, "%.1f%%", 100.0 * found.size() / counted);
              text.append(
                  String.format(
                      Locale.ROOT, "  %-32s %5d %7s\n", kind.label(), found.size(), share));
              text.append(causes(found, kind.weight == Weight.BAD ? mostCauses : mostCauses / 4));
            });
    return text.toString();
  }

  /** One line for each module: its kind, its name and its own cause. */
  public void write(Path file) {
    Disk.write(
        file,
        judgements.stream()
            .map(each -> each.kind().label() + "\t" + each.module() + "\t" + each.cause() + "\n")
            .sorted()
            .collect(joining()));
  }

  private Map<Kind, List<Judgement>> byKind() {
    return judgements.stream()
        .collect(groupingBy(Judgement::kind, () -> new EnumMap<>(Kind.class), toList()));
  }

  private static String causes(List<Judgement> found, int most) {
    return found.stream()
        .filter(each -> !each.cause().isEmpty())
        .collect(groupingBy(Judgement::generalCause, TreeMap::new, toList()))
        .values()
        .stream()
        .sorted(Comparator.comparing(alike -> -alike.size()))
        .limit(most)
        .map(SetReport::cause)
        .collect(joining());
  }

  private static String cause(List<Judgement> alike) {
    String examples = alike.stream().limit(EXAMPLES).map(Judgement::module).collect(joining(" "));
    return String.format(
        Locale.ROOT, "    %5d  %s  [%s]\n", alike.size(), alike.get(0).generalCause(), examples);
  }
}
