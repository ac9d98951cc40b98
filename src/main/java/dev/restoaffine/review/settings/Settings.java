package dev.restoaffine.review.settings;

import dev.restoaffine.rules.RuleId;
import dev.restoaffine.rules.RuleOptions;
import dev.restoaffine.rules.Severity;
import dev.restoaffine.source.SourcePaths;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A repository's choices, from {@value #PATH}. */
public final class Settings {
  public static final String PATH = ".github/res-to-affine.yml";
  public static final Settings DEFAULT = new Builder().build();

  private final Gate gate;
  private final int maxComments;
  private final List<Glob> exclude;
  private final Map<RuleId, Severity> severities;
  private final RuleOptions ruleOptions;

  private Settings(Builder builder) {
    gate = builder.gate;
    maxComments = builder.comments ? builder.maxComments : 0;
    exclude = List.copyOf(builder.exclude);
    severities = Map.copyOf(builder.severities);
    ruleOptions = builder.ruleOptions;
  }

  public Gate gate() {
    return gate;
  }

  /** How many of our comments may be open at a time; none if comments are switched off. */
  public int maxComments() {
    return maxComments;
  }

  public RuleOptions ruleOptions() {
    return ruleOptions;
  }

  /** Empty if the rule is off. */
  public Optional<Severity> severity(RuleId rule) {
    return Optional.ofNullable(severities.get(rule));
  }

  /** Whether the path is that of a ReScript file that is not left out. */
  public boolean covers(String path) {
    return SourcePaths.isReScript(path)
        && !SourcePaths.isLeftOut(path)
        && exclude.stream().noneMatch(glob -> glob.matches(path));
  }

  /** Starts as the defaults. */
  static final class Builder {
    Gate gate = Gate.NEW_FINDINGS;
    boolean comments = true;
    int maxComments = 20;
    RuleOptions ruleOptions = RuleOptions.DEFAULT;
    final List<Glob> exclude = new ArrayList<>();
    final Map<RuleId, Severity> severities = new EnumMap<>(RuleId.class);

    Builder() {
      for (RuleId rule : RuleId.values()) {
        severities.put(rule, rule.defaultSeverity());
      }
    }

    Settings build() {
      return new Settings(this);
    }
  }
}
