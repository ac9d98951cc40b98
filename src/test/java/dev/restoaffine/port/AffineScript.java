package dev.restoaffine.port;

import dev.restoaffine.LeftOut;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The compiler that {@code AFFINESCRIPT} names. It finds its library by AFFINESCRIPT_STDLIB. */
public final class AffineScript {
  public static final String VARIABLE = "AFFINESCRIPT";

  private static final String FILE = "Ported.affine";
  private static final Pattern HOSTED =
      Pattern.compile("// JavaScript: (\\(.*)\\nextern fn (\\w+)");

  private AffineScript() {}

  public static boolean isAtHand() {
    return LeftOut.variable(VARIABLE).isPresent();
  }

  public static void orSkip() {
    LeftOut.unless(
        LeftOut.variable(VARIABLE),
        "running the AffineScript compiler on ports and examples, as " + VARIABLE + " is not set");
  }

  public static Command parse(Path directory, String code) {
    return compiler(directory, code, "parse", FILE);
  }

  public static Command check(Path directory, String code) {
    return compiler(directory, code, "check", FILE);
  }

  /** Runs the code under Node. Its externs are the JavaScript that its own comments suggest. */
  static Command run(Path directory, String code) {
    Command compiled = compiler(directory, code, "compile", "--deno-esm", "-o", "ported.mjs", FILE);
    if (!compiled.succeeded()) {
      return compiled;
    }
    String host =
        HOSTED
            .matcher(code)
            .results()
            .map(each -> "globalThis." + each.group(2) + " = " + each.group(1) + ";\n")
            .collect(Collectors.joining());
    write(directory.resolve("host.mjs"), host);
    return Command.run(directory, "node", "--import", "./host.mjs", "ported.mjs");
  }

  private static Command compiler(Path directory, String code, String... arguments) {
    write(directory.resolve(FILE), code);
    return Command.run(
        directory,
        Stream.concat(Stream.of(System.getenv(VARIABLE)), Stream.of(arguments))
            .toArray(String[]::new));
  }

  public static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
