package dev.restoaffine.rules;

final class MutableGlobal {
  static final RuleGuide GUIDE =
      new RuleGuide(
          "Mutable state at the top level of a module",
          "Keep this state in a record that is passed to the functions that need it.",
          """
          Any function may read or change a top-level `ref`, and no signature says which do. A regular
          expression with flag `g` or `y` is such state too: `exec` and `test` move its `lastIndex`, so the
          same call gives another answer the next time. In AffineScript, put the state in a record, pass it
          in and return the new one. Build a stateful regular expression where it is used, or drop the flag.
          """,
          """
          let hits = ref(0)
          let hit = () => hits := hits.contents + 1
          """,
          """
          type Stats = { hits: Int };

          pub fn hit(stats: Stats) -> Stats {
            #{ hits: stats.hits + 1 }
          }
          """);

  private MutableGlobal() {}
}
