package dev.restoaffine.rules;

import java.util.stream.Stream;

/** One anti-pattern: its name, what we say about it, and how each engine finds it. */
interface Rule {
  String name();

  Severity defaultSeverity();

  RuleGuide guide();

  Stream<Hit> walk(WalkedFile file);

  /** Nothing, for a rule that cannot be judged without a tree. */
  default Stream<Hit> scan(ScannedFile file) {
    return Stream.empty();
  }
}
