package dev.restoaffine.port.infer;

import dev.restoaffine.port.common.Origin;
import dev.restoaffine.port.infer.scope.Context;
import dev.restoaffine.port.typed.Routine;
import dev.restoaffine.port.typed.Site;
import dev.restoaffine.rules.Finding;
import dev.restoaffine.rules.RuleId;
import dev.restoaffine.source.Span;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The file's findings by line, and what inference learns of the code around each. */
final class FindingSites {
  private final Map<RuleId, NavigableMap<Integer, Finding>> byRule = new EnumMap<>(RuleId.class);
  private final Map<Finding, Site> sites = new HashMap<>();

  FindingSites(List<Finding> findings) {
    findings.forEach(finding -> of(finding.rule()).put(finding.span().line(), finding));
  }

  /** Whether a finding that starts on one of the span's lines takes in all of the span. */
  boolean covers(RuleId rule, Span span) {
    return within(rule, span).stream()
        .anyMatch(
            finding -> !startsBefore(span, finding.span()) && !endsBefore(finding.span(), span));
  }

  boolean overlaps(RuleId rule, Span span) {
    return !within(rule, span).isEmpty();
  }

  /** The finding for a function of this extent, if it is reported as oversized. */
  @Nullable Finding oversized(Span function) {
    Map.Entry<Integer, Finding> nearest = of(RuleId.OVERSIZED_FUNCTION).floorEntry(function.line());
    return nearest != null && nearest.getValue().span().endLine() == function.endLine()
        ? nearest.getValue()
        : null;
  }

  /** Gives the site to each finding in the span that has none yet. */
  void describe(RuleId rule, Span span, Site site) {
    within(rule, span).forEach(finding -> sites.putIfAbsent(finding, site));
  }

  /** The exception findings of a top-level declaration all point at its signature. */
  void describeFailures(Context context, Routine routine, Origin origin) {
    Site site =
        new Site(
            context.name(),
            routine.params(),
            routine.body().type(),
            routine.async(),
            context.footprint().exceptions());
    describe(RuleId.UNTYPED_EXCEPTION, origin.span(), site);
  }

  Map<Finding, Site> sites() {
    return sites;
  }

  private List<Finding> within(RuleId rule, Span span) {
    return of(rule).subMap(span.line(), true, span.endLine(), true).values().stream()
        .filter(finding -> !precedes(finding.span(), span) && !precedes(span, finding.span()))
        .toList();
  }

  private static boolean startsBefore(Span one, Span other) {
    return isBefore(one.line(), one.column(), other.line(), other.column());
  }

  private static boolean endsBefore(Span one, Span other) {
    return isBefore(one.endLine(), one.endColumn(), other.endLine(), other.endColumn());
  }

  private static boolean precedes(Span one, Span other) {
    return isBefore(one.endLine(), one.endColumn(), other.line(), other.column());
  }

  private static boolean isBefore(int line, int column, int otherLine, int otherColumn) {
    return line == otherLine ? column < otherColumn : line < otherLine;
  }

  private NavigableMap<Integer, Finding> of(RuleId rule) {
    return byRule.computeIfAbsent(rule, key -> new TreeMap<>());
  }
}
