package dev.restoaffine.rules.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.rules.Analysis;
import dev.restoaffine.rules.Analyzer;
import dev.restoaffine.rules.Finding;
import dev.restoaffine.rules.Marked;
import dev.restoaffine.rules.RuleOptions;
import dev.restoaffine.source.Content;
import org.junit.jupiter.api.Test;

class OversizedFunctionTest {
  private static final String MARK = "// walker: oversized-function";

  @Test
  void reportsMoreThanFiftyLines() {
    Marked.check(function(50, "") + function(51, MARK));
  }

  @Test
  void leavesOutAFunctionInsideOneThatIsReported() {
    Marked.check("let outer = () => { " + MARK + "\n" + function(60, "") + "inner()\n}\n");
  }

  @Test
  void findsOneInAModuleOrAValueButTakesNoFunctorForAFunction() {
    Marked.check("module Make = () => {\n" + function(60, MARK) + "}\n");
    Marked.check("let value = {\n" + function(60, MARK) + "inner()\n}\n");
  }

  @Test
  void followsTheConfiguredLimit() {
    Analysis analysis =
        Analyzer.walker().analyze(Content.of(function(11, "")), new RuleOptions(10));

    assertThat(analysis.findings())
        .extracting(Finding::message)
        .containsExactly("This function is 11 lines long; the limit is 10.");
  }

  private static String function(int lines, String mark) {
    return "let inner = () => { " + mark + "\n" + "  step()\n".repeat(lines - 2) + "}\n";
  }
}
