package dev.restoaffine.port;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.rules.Analysis;
import dev.restoaffine.rules.Analyzer;
import dev.restoaffine.rules.Finding;
import dev.restoaffine.rules.RuleOptions;
import dev.restoaffine.source.Content;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that cannot run alone, each with the ports and suggestions that the compiler accepted. */
class SamplesTest {
  @TempDir Path scratch;

  static List<Path> samples() {
    return Ports.sources("samples");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void isPortedAsExpected(Path sample) {
    Ports.assertAsExpected(
        Ports.code(Ports.port(sample, Depth.BODIES)), Ports.sibling(sample, ".affine"), scratch);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void checksAtEitherDepthAndFromTheScanner(Path sample) {
    Analysis scanned =
        Analyzer.scanner().analyze(Content.of(Ports.read(sample)), RuleOptions.DEFAULT);
    Port quoted = Porter.port(sample.toString(), scanned, null, Depth.BODIES);

    Ports.assertChecks(Ports.port(sample, Depth.BODIES).text(), scratch);
    Ports.assertChecks(Ports.port(sample, Depth.SIGNATURES).text(), scratch);
    Ports.assertChecks(quoted.text(), scratch);
    scanned
        .findings()
        .forEach(finding -> Ports.assertChecks(quoted.suggestionFor(finding), scratch));
  }

  @Test
  void withoutBodiesEachFindingStillGetsItsRedesign() {
    Path sample = antiPatterns();

    Ports.assertAsExpected(
        Ports.code(Ports.port(sample, Depth.SIGNATURES)),
        Ports.sibling(sample, ".signatures.affine"),
        scratch);
  }

  @Test
  void suggestionsAreInTheUsersNames() {
    Path sample = antiPatterns();
    Port port = Ports.port(sample, Depth.BODIES);
    String all =
        Ports.analyze(Ports.read(sample)).findings().stream()
            .map(finding -> "==== " + finding.excerpt() + "\n" + port.suggestionFor(finding))
            .collect(Collectors.joining("\n"));
    Path expected = Ports.sibling(sample, ".suggestions.txt");
    if (Ports.UPDATING) {
      AffineScript.write(expected, all);
    }

    assertThat(all).isEqualTo(Ports.read(expected));
  }

  @Test
  void eachSuggestionChecksAlone() {
    Port port = Ports.port(antiPatterns(), Depth.BODIES);
    List<Finding> findings = Ports.analyze(Ports.read(antiPatterns())).findings();

    assertThat(findings)
        .isNotEmpty()
        .allSatisfy(finding -> assertThat(port.suggestionFor(finding)).isNotBlank());
    findings.forEach(finding -> Ports.assertChecks(port.suggestionFor(finding), scratch));
  }

  @Test
  void aFunctionThatRaisedReturnsItsFailure() {
    String ported =
        Ports.code(
            Ports.port(
                "exception Odd(int)\nlet half = n => mod(n, 2) == 0 ? n / 2 : throw(Odd(n))\nlet quarter = n => n < 0 ? failwith(\"negative\") : half(n / 2)"));
    String caller =
        """
        fn tell(outcome: Result[Int, SampleError]) -> String {
          match outcome { Ok(n) => int_to_string(n), { error: reason } => show(reason) }
        }
        fn main() -> () { for n in [8, 6, -4] { println(tell(quarter(n))); } }
        """;

    Ports.assertChecks(ported + caller, scratch);
    assertThat(AffineScript.run(scratch, ported + caller).output().lines())
        .containsExactly(
            "2", "{\"tag\":\"Odd\",\"value\":3}", "{\"tag\":\"Failure\",\"value\":\"negative\"}");
  }

  private static Path antiPatterns() {
    return samples().stream()
        .filter(sample -> sample.endsWith("AntiPatterns.res"))
        .findFirst()
        .orElseThrow();
  }
}
