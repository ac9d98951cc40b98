package dev.restoaffine.bench.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.bench.behaviour.Judgement.Kind;
import dev.restoaffine.bench.behaviour.PortRunner.Attempt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgingTest {
  @ParameterizedTest
  @CsvSource({
    "ab,           , ab,                  , SAME",
    "ab, Error: own, ab, Error: worded anew, SAME",
    "ab,           , ax,                  , DIFFERENT",
    "ab,           , a,                   , DIFFERENT",
    "ab, Error: own, ab,                  , DIFFERENT",
    "ab,           , x,  TypeError: late  , DIFFERENT",
    "ab,           , a,  TypeError: early , CRASHED",
    "ab, Error: own, ab, ReferenceError: f, CRASHED"
  })
  void aPortIsTheSameOnlyIfItPrintsAndEndsAlike(
      String expected, String originalError, String actual, String portError, Kind kind) {
    Attempt attempt = new Attempt(true, execution(actual, portError));

    assertThat(PortComparison.judge("M", execution(expected, originalError), attempt).kind())
        .isEqualTo(kind);
  }

  @Test
  void anExamplePrintsWhatItBindsAndTheLeftSideOfWhatItClaims() {
    String example =
        """
        let (a, b) = (1, [2])
        let isOne = n => n == 1
        a + 1 == 2
        b->Array.length->assertEqual(1)
        isOne(a)
        Console.log(a)
        switch b {
        | [n] => n == 2
        | _ => assert(false)
        }
        """;

    assertThat(ValuePrinter.rewrite(example))
        .isEqualTo(
            """
            let (a, b) = (1, [2])
            Console.log(a)
            Console.log(b)
            let isOne = n => n == 1
            Console.log(a + 1)
            Console.log(b->Array.length)
            Console.log(isOne(a))
            Console.log(a)
            switch b {
            | [n] => Console.log(n)
            | _ => assert(false)
            }
            """);
  }

  private static Execution execution(String out, String error) {
    return new Execution(out, error == null ? "" : error, error != null, false);
  }
}
