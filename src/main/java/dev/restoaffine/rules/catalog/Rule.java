package dev.restoaffine.rules.catalog;

import dev.restoaffine.rules.Hit;
import dev.restoaffine.rules.RuleGuide;
import dev.restoaffine.rules.Severity;
import dev.restoaffine.rules.scanner.ScannedFile;
import dev.restoaffine.rules.walker.WalkedFile;
import java.util.stream.Stream;

/** One anti-pattern: its name, what we say about it, and how each engine finds it. */
public abstract class Rule {
  public final String name;
  public final Severity defaultSeverity;
  public final RuleGuide guide;

  Rule(String name, Severity defaultSeverity, RuleGuide guide) {
    this.name = name;
    this.defaultSeverity = defaultSeverity;
    this.guide = guide;
  }

  public abstract Stream<Hit> walk(WalkedFile file);

  /** Nothing, for a rule that cannot be judged without a tree. */
  public Stream<Hit> scan(ScannedFile file) {
    return Stream.empty();
  }
}
