package dev.restoaffine.port;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.port.affine.Identifiers;
import dev.restoaffine.port.common.HoleCause;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.library.Library;
import dev.restoaffine.port.library.LibraryFunction;
import dev.restoaffine.port.library.Support;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every row of the library table, called once. */
class LibraryTest {
  @TempDir Path scratch;

  @Test
  void everyTargetExists() {
    List<String> targets =
        Library.rows().stream()
            .filter(
                row ->
                    row.kind() == LibraryFunction.Kind.CALL
                        || row.kind() == LibraryFunction.Kind.EACH)
            .map(row -> row.target().replace("*", "int"))
            .toList();

    assertThat(targets)
        .hasSizeGreaterThan(100)
        .allMatch(name -> Support.has(name) || Identifiers.isBuiltIn(name));
  }

  /** The compiler thereby compares each row's type with that of its support function. */
  @Test
  void everyRowChecks() {
    Port port =
        Ports.port(
            Library.rows().stream()
                .map(LibraryTest::caller)
                .sorted()
                .collect(Collectors.joining("\n")));

    assertThat(port.totals().functions()).isEqualTo(Library.rows().size());
    assertThat(port.totals().holes()).doesNotContainKey(HoleCause.TYPE_CONFLICT);
    Ports.assertChecks(port.text(), scratch);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Array.map",
        "Belt.Array.mapU",
        "Belt_Array.map",
        "Js.Array2.map",
        "Js_array2.map",
        "Stdlib.Array.map",
        "Stdlib_Array.map"
      })
  void knowsEachSpelling(String function) {
    assertThat(Ports.code(Ports.port("let f = xs => " + function + "(xs, x => x + 1)")))
        .contains("pub fn f(xs: [Int]) -> [Int] {\n  array_map(xs, ");
  }

  private static String caller(LibraryFunction row) {
    List<String> names = IntStream.range(0, row.params().size()).mapToObj(i -> "p" + i).toList();
    List<String> arguments =
        new ArrayList<>(
            Lists.zip(
                row.params(),
                names,
                (param, name) ->
                    param.label().isPositional() ? name : "~" + param.label().name() + "=" + name));
    if (row.name().startsWith("OCaml.") || row.name().startsWith("Js.Option.")) {
      Collections.rotate(arguments, -1);
    }
    String call = names.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")";
    return "let call = (" + String.join(", ", names) + ") => " + row.name() + call;
  }
}
