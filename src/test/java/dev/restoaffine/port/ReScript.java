package dev.restoaffine.port;

import dev.restoaffine.LeftOut;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** ReScript 12, as npm installed it in the folder that {@code RESCRIPT} names. */
public record ReScript(Path packages) {
  public static ReScript orSkip() {
    String folder =
        LeftOut.unless(
            LeftOut.variable("RESCRIPT"),
            "running the ReScript compiler on samples, as RESCRIPT is not set");
    return new ReScript(Path.of(folder, "node_modules", "@rescript").toAbsolutePath());
  }

  /** The output is the JavaScript. */
  public Command compile(Path file) throws IOException {
    return Command.run(
        file.getParent(),
        compiler(),
        "-w",
        "-a",
        "-enable-experimental",
        "LetUnwrap",
        "-runtime-path",
        runtime(),
        file.toString());
  }

  String runtime() {
    return packages.resolve("runtime").toString();
  }

  private String compiler() throws IOException {
    try (Stream<Path> files = Files.walk(packages, 3)) {
      return files.filter(file -> file.endsWith("bsc.exe")).findFirst().orElseThrow().toString();
    }
  }
}
