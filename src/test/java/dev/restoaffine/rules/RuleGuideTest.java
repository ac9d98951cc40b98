package dev.restoaffine.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.LeftOut;
import dev.restoaffine.report.GuideText;
import dev.restoaffine.source.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RuleGuideTest {
  /** The example of an oversized function leaves most of its lines to the imagination. */
  private static final RuleOptions SHORT_FUNCTIONS = new RuleOptions(5);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void theBeforeShowsItsRuleAndNoOther(RuleId rule) {
    assertThat(
            Analyzer.walker()
                .analyze(Content.of(rule.guide().before()), SHORT_FUNCTIONS)
                .findings())
        .extracting(Finding::rule)
        .containsExactly(rule);
  }

  @ParameterizedTest
  @EnumSource
  void theManualHasTheGuideWordForWord(RuleId rule) throws IOException {
    assertThat(Files.readString(Path.of("docs/rules.md")))
        .contains("## " + rule.id() + "\n\n" + GuideText.markdown(rule))
        .contains("(#" + rule.id() + ") | " + rule.defaultSeverity().id() + " |");
  }

  @ParameterizedTest
  @EnumSource
  void theReScriptCompilerAcceptsTheBefore(RuleId rule) throws Exception {
    Files.writeString(folder.resolve("Before.res"), rule.guide().before());
    assertAccepts(compiler("BSC"), "Before.res");
  }

  @ParameterizedTest
  @EnumSource
  void theAffineScriptCompilerAcceptsTheAfter(RuleId rule) throws Exception {
    Files.writeString(folder.resolve("After.affine"), rule.guide().after());
    assertAccepts(compiler("AFFINESCRIPT"), "check", "After.affine");
  }

  private static String compiler(String variable) {
    return LeftOut.unless(
        LeftOut.variable(variable),
        "compiling the rules' examples, as " + variable + " is not set");
  }

  private void assertAccepts(String... command) throws IOException, InterruptedException {
    Process compiler =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(compiler.getInputStream().readAllBytes(), UTF_8);
    assertThat(compiler.waitFor()).as(output).isZero();
  }
}
