package dev.restoaffine.port;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.rules.Analysis;
import dev.restoaffine.rules.Engine;
import dev.restoaffine.rules.Finding;
import dev.restoaffine.rules.RuleId;
import dev.restoaffine.source.SourceText;
import dev.restoaffine.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class SkeletonTest {
  private static Port port(String path, String text, Finding... findings) {
    Analysis analysis =
        new Analysis(
            Engine.SCANNER,
            null,
            List.of(findings),
            List.of(),
            List.of(),
            SourceText.of(text),
            null);
    return Porter.port(path, analysis, null, Depth.BODIES);
  }

  @Test
  void marksFindingsAndQuotesTheOriginal() {
    String line = "let width = %raw(`window.innerWidth`)";
    Finding raw = new Finding(RuleId.RAW_JS, new Span(1, 13, 1, 38), "raw", line, "", 1);
    Port port = port("src/my-file.test.res", line + "\n", raw);

    assertThat(port.text())
        .contains("//   - [raw-js] line 1: ", "\n//       " + line, "\nmodule MyFileTest;\n")
        .endsWith("// " + line + "\n");
    assertThat(port.suggestionFor(raw)).contains("extern fn width() -> _;");
  }
}
