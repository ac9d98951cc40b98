package dev.restoaffine.rules.catalog;

import dev.restoaffine.rules.Hit;
import dev.restoaffine.rules.RuleGuide;
import dev.restoaffine.rules.Severity;
import dev.restoaffine.rules.walker.WalkedFile;
import dev.restoaffine.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A function too long to port in one piece. */
public final class OversizedFunction extends Rule {
  private static final RuleGuide GUIDE =
      new RuleGuide(
          "A function longer than the limit, 50 lines by default",
          "Split this function into smaller ones before porting it.",
          """
          A function is ported as a whole, and the AffineScript compiler reports one type error at a time,
          with no position, so a long function is slow to get right. AffineScript also has no shadowing and
          no local recursion, which long functions lean on. Split it while it is still ReScript and its
          tests still run, then port the parts one by one.
          """,
          """
          let checkout = cents => {
            let subtotal = cents->Array.reduce(0, (sum, price) => sum + price)
            // … 60 more lines that add up, discount and format …
            let due = subtotal > 1000 ? subtotal - 100 : subtotal
            Int.toString(due) ++ " cents"
          }
          """,
          """
          use prelude::{fold};

          fn subtotal(cents: [Int]) -> Int { fold(cents, 0, |sum, price| sum + price) }
          fn discounted(due: Int) -> Int { if due > 1000 { due - 100 } else { due } }

          pub fn checkout(cents: [Int]) -> String {
            int_to_string(discounted(subtotal(cents))) ++ " cents"
          }
          """);

  public OversizedFunction() {
    super("oversized-function", Severity.WARNING, GUIDE);
  }

  @Override
  public Stream<Hit> walk(WalkedFile file) {
    int limit = file.options().maxFunctionLines();
    List<Hit> hits = new ArrayList<>();
    int reportedEnd = 0;
    for (Node function : file.code("function").toList()) {
      int lines = function.span().lineCount();
      if (lines > limit && function.start() >= reportedEnd) {
        hits.add(
            Hit.of(
                function,
                "This function is " + lines + " lines long; the limit is " + limit + "."));
        reportedEnd = function.end();
      }
    }
    return hits.stream();
  }
}
