package dev.restoaffine.port;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.LeftOut;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each program has a .affine file, its port, and a .out file, what it prints. The two compilers, if
 * they are at hand, must both make it print that.
 */
class ProgramsTest {
  /** The folder in which npm has installed ReScript 12. */
  private static final String RESCRIPT = "RESCRIPT";

  @TempDir Path scratch;

  static List<Path> programs() {
    return Ports.sources("programs");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void isPortedWithoutHolesAsExpected(Path program) {
    Port port = Ports.port(program, Depth.BODIES);

    assertThat(port.totals().holes()).as(Ports.code(port)).isEmpty();
    Ports.assertAsExpected(Ports.code(port), Ports.sibling(program, ".affine"), scratch);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void printsTheSameOncePorted(Path program) {
    String ported = Ports.port(program, Depth.BODIES).text();

    Ports.assertChecks(ported, scratch);
    assertThat(AffineScript.run(scratch, ported)).isEqualTo(printing(program));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void printsWhatIsExpectedAsReScript(Path program) throws IOException {
    String installed =
        LeftOut.unless(
            LeftOut.variable(RESCRIPT),
            "running the sample programs as ReScript, as RESCRIPT is not set");
    Path modules = Path.of(installed, "node_modules").toAbsolutePath();
    Path runtime = modules.resolve("@rescript/runtime");
    Command compiled =
        Command.run(
            scratch,
            compilerIn(modules),
            "-w",
            "-a",
            "-runtime-path",
            runtime.toString(),
            Files.copy(program, scratch.resolve("Program.res")).toString());
    assertThat(compiled.succeeded()).as(compiled.output()).isTrue();
    // The compiler writes CommonJS, which has no top-level await.
    String code = compiled.output().replace("@rescript/runtime", runtime.toString());
    AffineScript.write(scratch.resolve("program.cjs"), "(async () => {\n" + code + "\n})();");

    Command ran = Command.run(scratch, "node", "program.cjs");

    if (Ports.UPDATING) {
      AffineScript.write(Ports.sibling(program, ".out"), ran.output());
    }
    assertThat(ran).isEqualTo(printing(program));
  }

  private static Command printing(Path program) {
    return new Command(0, Ports.read(Ports.sibling(program, ".out")));
  }

  private static String compilerIn(Path modules) throws IOException {
    try (Stream<Path> files = Files.walk(modules.resolve("@rescript"), 3)) {
      return files.filter(file -> file.endsWith("bsc.exe")).findFirst().orElseThrow().toString();
    }
  }
}
