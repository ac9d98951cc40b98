package dev.restoaffine.port;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.port.common.HoleCause;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What would change its meaning is a hole, and no more than that is. */
class HolesTest {
  @TempDir Path scratch;

  static Stream<Arguments> unportable() {
    return Stream.of(
        hole(HoleCause.JSX, "<div />"),
        hole(HoleCause.COMPARISON, "(1, x) == (1, 2)"),
        hole(HoleCause.COMPARISON, "Some([x]) == Some([1])"),
        hole(HoleCause.COMPARISON, "Some(1) < Some(x)"),
        hole(HoleCause.COMPARISON, "x == Other.value"),
        hole(HoleCause.COMPARISON, "x === Other.value"),
        hole(HoleCause.COMPARISON, "[Some(1)]->Array.includes(x)"),
        hole(HoleCause.COMPARISON, "max([1], x)"),
        hole(HoleCause.REPRESENTATION, "Console.log(Some(x))"),
        hole(HoleCause.REPRESENTATION, "JSON.stringifyAny(dict{\"a\": x})"),
        hole(HoleCause.CAST, "Obj.magic(x)"),
        hole(HoleCause.CAST, "(x :> Other.t)"),
        hole(HoleCause.OBJECT, "x[\"content-type\"]"),
        hole(HoleCause.OBJECT, "{\"default\": x}"),
        hole(HoleCause.FOREIGN_RECORD, "{...Other.defaults, size: x}"),
        hole(HoleCause.MODULE, "module(Other: Shape)"),
        hole(HoleCause.EXTENSION, "%relay(`query`)"),
        hole(HoleCause.EXTENSION, "sql`select ${x}`"),
        hole(HoleCause.EXCEPTION, "x->Promise.catch(_ => x)"),
        hole(HoleCause.EXCEPTION, "[1]->Array.map(_ => throw(Not_found))"),
        hole(HoleCause.TYPE_CONFLICT, "String.length(1)"),
        hole(HoleCause.OTHER, "12n"),
        hole(HoleCause.OTHER, "'é'"),
        hole(HoleCause.OTHER, "\"\\uD83D\""),
        hole(
            HoleCause.OTHER,
            "async () => { let later = x ? Other.a() : Promise.resolve(); await later }"));
  }

  private static Arguments hole(HoleCause cause, String expression) {
    return Arguments.of(
        cause, "let f = x => {\n  let kept = \"before\"\n  (kept, " + expression + ")\n}");
  }

  @ParameterizedTest
  @MethodSource("unportable")
  void isOneHoleWithItsCauseAndLine(HoleCause cause, String source) {
    Port port = Ports.port(source);

    assertThat(port.totals()).isEqualTo(new Totals(1, 1, 1, 0, Map.of(cause, 1)));
    assertThat(Ports.code(port)).contains("let kept = \"before\";").containsOnlyOnce(", line 3\"");
  }

  @ParameterizedTest
  @MethodSource("unportable")
  void checks(HoleCause cause, String source) {
    Ports.assertChecks(Ports.port(source).text(), scratch);
  }

  @Test
  void onlyTheReportedBindingOfALineBecomesState() {
    String ported = Ports.code(Ports.port("let limit = 3; let hits = ref(0); let name = \"a\""));

    assertThat(ported)
        .contains("pub const limit: Int = 3;", "#{ hits: 0 }", "pub const name: String");
  }

  @Test
  void anOversizedFunctionKeepsItsTypesAndIsToBeSplit() {
    String source =
        "let checkout = cents => {\n" + "  Console.log(cents + 1)\n".repeat(60) + "  \"done\"\n}";
    Port port = Ports.port(source);
    String signature = "pub fn checkout(cents: Int) -> String {\n  todo(\"split these 63 lines";

    assertThat(Ports.code(port)).contains(signature).doesNotContain("println");
    assertThat(port.suggestionFor(Ports.analyze(source).findings().get(0))).contains(signature);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "xs |> Array.map(Other.f); array_map(xs, Other_f)",
        "List.map(x => x, xs); list_map(xs, |x| x)",
        "xs |> Array.sub(Other.f); Array_sub(Other_f(), xs)",
        "xs->Array.mapWithIndex((i, x) => (i, x)); array_map_index_first(",
        "xs->Array.mapWithIndex((x, i) => (i, x)); array_map_indexed("
      })
  void tellsTheLibrariesOfOneNameApart(String call, String ported) {
    assertThat(Ports.code(Ports.port("let f = xs => " + call))).contains("\n  " + ported);
  }
}
