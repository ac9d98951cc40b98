package dev.restoaffine.port;

import dev.restoaffine.port.common.Gap;
import dev.restoaffine.port.common.Obstacle;
import dev.restoaffine.source.SourceText;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The places at which a port throws and the original did not. */
final class Obstacles {
  private static final Pattern MISSING = Pattern.compile("\\$missing\\(\"([^\"\\n]*+)\"\\)");

  private Obstacles() {}

  static List<Obstacle> of(List<Gap> holes, String host, SourceText source) {
    return Stream.concat(
            holes.stream().map(gap -> new Obstacle(gap.explanation(), gap.line(), true)),
            MISSING.matcher(host).results().map(found -> missing(found.group(1), source)))
        .toList();
  }

  private static Obstacle missing(String what, SourceText source) {
    if (what.contains(" ")) {
      return new Obstacle("the host file lacks " + what + ": write it there", 0, true);
    }
    String name = what.substring(what.lastIndexOf('.') + 1);
    int line =
        IntStream.rangeClosed(1, source.lineCount())
            .filter(number -> source.line(number).contains(name))
            .findFirst()
            .orElse(0);
    return new Obstacle(
        what + " was not found: install the package that has it, or bind it with an external",
        line,
        true);
  }
}
