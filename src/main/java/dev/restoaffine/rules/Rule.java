package dev.restoaffine.rules;

import java.util.stream.Stream;

/** One anti-pattern: its name, what we say about it, and how each engine finds it. */
abstract class Rule {
  final String name;
  final Severity defaultSeverity;
  final RuleGuide guide;

  Rule(String name, Severity defaultSeverity, RuleGuide guide) {
    this.name = name;
    this.defaultSeverity = defaultSeverity;
    this.guide = guide;
  }

  abstract Stream<Hit> walk(WalkedFile file);

  /** Nothing, for a rule that cannot be judged without a tree. */
  Stream<Hit> scan(ScannedFile file) {
    return Stream.empty();
  }
}
