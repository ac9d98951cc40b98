package dev.restoaffine.port.infer;

import dev.restoaffine.port.typed.Site;
import dev.restoaffine.rules.Finding;
import dev.restoaffine.rules.RuleId;
import dev.restoaffine.source.Span;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The file's findings by line, and what inference learns of the code around each. */
final class Findings {
  private final Map<RuleId, NavigableMap<Integer, Finding>> byRule = new EnumMap<>(RuleId.class);
  private final Map<Finding, Site> sites = new HashMap<>();

  Findings(List<Finding> findings) {
    findings.forEach(finding -> of(finding.rule()).put(finding.span().line(), finding));
  }

  boolean startsWithin(RuleId rule, Span span) {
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

  Map<Finding, Site> sites() {
    return sites;
  }

  private Collection<Finding> within(RuleId rule, Span span) {
    return of(rule).subMap(span.line(), true, span.endLine(), true).values();
  }

  private NavigableMap<Integer, Finding> of(RuleId rule) {
    return byRule.computeIfAbsent(rule, key -> new TreeMap<>());
  }
}
