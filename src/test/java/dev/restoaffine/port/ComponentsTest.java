package dev.restoaffine.port;

import static org.assertj.core.api.Assertions.assertThat;

import dev.restoaffine.LeftOut;
import dev.restoaffine.port.javascript.BuildScript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** As {@link ProgramsTest}, for programs that render with React. */
class ComponentsTest {
  private static final String BROWSER = "browser.mjs";

  @TempDir Path scratch;

  static List<Path> programs() {
    return Ports.sources("components");
  }

  @AfterEach
  void unlinkPackages() throws IOException {
    Files.deleteIfExists(scratch.resolve("node_modules"));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void isPortedWithoutHolesAsExpected(Path program) {
    Port port = Ports.port(program, Depth.BODIES);

    assertThat(port.totals().holes()).as(Ports.code(port)).isEmpty();
    Ports.assertAsExpected(port, program, scratch);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void rendersTheSameOncePorted(Path program) throws IOException {
    AffineScript.orSkip();
    installReact();
    Port port = Ports.port(program, Depth.BODIES);
    AffineScript.write(scratch.resolve("Ported.affine"), port.text());
    AffineScript.write(scratch.resolve("Ported.host.mjs"), port.host().orElseThrow());
    AffineScript.write(scratch.resolve(BuildScript.FILE_NAME), BuildScript.text());
    Command built = Command.run(scratch, "node", BuildScript.FILE_NAME);
    assertThat(built.succeeded()).as(built.output()).isTrue();

    assertThat(inBrowser("Ported.affine.mjs")).isEqualTo(printing(program));
  }

  @Test
  void theOriginalsRenderWhatIsExpected() throws IOException {
    Path packages = installReact();
    // The build writes into the packages that it compiles, so it gets a copy of their sources.
    try (Stream<Path> files = Files.list(packages.resolve("@rescript/react/src"))) {
      for (Path file : Stream.concat(files, programs().stream()).toList()) {
        if (file.toString().matches(".*\\.resi?")) {
          AffineScript.write(scratch.resolve("src").resolve(file.getFileName()), Ports.read(file));
        }
      }
    }
    AffineScript.write(scratch.resolve("package.json"), "{\"name\": \"samples\"}");
    AffineScript.write(
        scratch.resolve("rescript.json"),
        """
        {"name": "samples", "sources": "src", "jsx": {"version": 4}, "suffix": ".mjs",
         "package-specs": {"module": "esmodule", "in-source": true}}""");
    Command built = Command.run(scratch, packages.resolve(".bin/rescript").toString());
    assertThat(built.succeeded()).as(built.output()).isTrue();

    for (Path program : programs()) {
      Command ran = inBrowser("src/" + Ports.sibling(program, ".mjs").getFileName());
      if (Ports.UPDATING) {
        AffineScript.write(Ports.sibling(program, ".out"), ran.output());
      }
      assertThat(ran).as(program.toString()).isEqualTo(printing(program));
    }
  }

  private Path installReact() throws IOException {
    Path packages = ReScript.orSkip().packages().getParent();
    LeftOut.unless(
        Optional.of(packages)
            .filter(
                folder ->
                    Stream.of("@rescript/react", "react", "react-dom", "happy-dom")
                        .allMatch(name -> Files.isDirectory(folder.resolve(name)))),
        "rendering components, as RESCRIPT lacks @rescript/react, react, react-dom or happy-dom");
    Files.createSymbolicLink(scratch.resolve("node_modules"), packages);
    Files.copy(programs().get(0).resolveSibling(BROWSER), scratch.resolve(BROWSER));
    return packages;
  }

  private Command inBrowser(String script) {
    return Command.run(scratch, "node", "--import", "./" + BROWSER, script);
  }

  private static Command printing(Path program) {
    return new Command(0, Ports.read(Ports.sibling(program, ".out")));
  }
}
