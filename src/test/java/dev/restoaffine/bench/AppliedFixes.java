package dev.restoaffine.bench;

import dev.restoaffine.port.Command;
import dev.restoaffine.port.ReScript;
import dev.restoaffine.rules.Analysis;
import dev.restoaffine.rules.Analyzer;
import dev.restoaffine.rules.Finding;
import dev.restoaffine.rules.Fix;
import dev.restoaffine.rules.Fixes;
import dev.restoaffine.rules.RuleOptions;
import dev.restoaffine.source.Content;
import dev.restoaffine.source.SourceText;
import dev.restoaffine.syntax.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Applies each fix to a copy of its file, which must lose just that finding and compile as before.
 * Arguments: folders. Needs {@code RESCRIPT}.
 */
public final class AppliedFixes {
  private static final Analyzer WALKER = Analyzer.walker();

  private enum Outcome {
    FILE_COMPILES,
    /** The file needs other modules, so only the declaration was compiled, before and after. */
    DECLARATION_COMPILES,
    ONLY_PARSED,
    BROKEN
  }

  private final ReScript compiler = ReScript.orSkip();
  private final Path scratch;

  private AppliedFixes(Path scratch) {
    this.scratch = scratch;
  }

  public static void main(String[] args) throws IOException {
    AppliedFixes check = new AppliedFixes(Files.createTempDirectory("fixes"));
    Map<Outcome, Integer> totals = new TreeMap<>();
    for (Sample sample : Sample.under(List.of(args))) {
      Analysis analysis = WALKER.analyze(sample.content(), RuleOptions.DEFAULT);
      for (Fix fix : Fixes.of(analysis)) {
        Outcome outcome = check.judge(analysis, fix);
        totals.merge(outcome, 1, Integer::sum);
        System.out.printf("%s %s:%d%n%s%n", outcome, sample.path(), fix.line(), fix.text());
      }
    }
    System.out.println(totals);
    System.exit(totals.containsKey(Outcome.BROKEN) ? 1 : 0);
  }

  private Outcome judge(Analysis before, Fix fix) throws IOException {
    SourceText source = before.source();
    String fixed = Fixes.applied(source, List.of(fix));
    Analysis after = WALKER.analyze(Content.of(fixed), RuleOptions.DEFAULT);
    List<Finding> others =
        before.findings().stream().filter(each -> !fix.equals(each.fix())).toList();
    if (after.tree() == null || !excerpts(after.findings()).equals(excerpts(others))) {
      return Outcome.BROKEN;
    }
    if (compiles(source.text())) {
      return compiles(fixed) ? Outcome.FILE_COMPILES : Outcome.BROKEN;
    }
    String original =
        source.text().substring(source.lineStart(fix.line()), source.lineEnd(fix.endLine()));
    for (String types : List.of("", typesAbove(before, fix))) {
      if (compiles(types + original)) {
        return compiles(types + fix.text()) ? Outcome.DECLARATION_COMPILES : Outcome.BROKEN;
      }
    }
    return Outcome.ONLY_PARSED;
  }

  /** The nearest type declaration above the fix, which is usually its module's {@code t}. */
  private static String typesAbove(Analysis analysis, Fix fix) {
    return analysis.tree().nodesOfType("type_declaration").stream()
        .filter(type -> type.span().endLine() < fix.line())
        .reduce((earlier, later) -> later)
        .stream()
        .map(Node::text)
        .collect(Collectors.joining("", "", "\n"));
  }

  private static List<String> excerpts(List<Finding> findings) {
    return findings.stream().map(each -> each.rule() + " " + each.excerpt()).toList();
  }

  private boolean compiles(String code) throws IOException {
    Command result = compiler.compile(Files.writeString(scratch.resolve("Sample.res"), code));
    return result.succeeded();
  }
}
