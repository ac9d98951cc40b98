package dev.restoaffine.bench;

import dev.restoaffine.bench.behaviour.Disk;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Times {@code port} against an earlier jar, and on ten times the modules. */
public final class PortSpeed {
  private static final int ROUNDS = 3;
  private static final int COPIES = 10;

  private record Run(String jar, Path folder) {}

  private PortSpeed() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length != 3) {
      throw new IllegalArgumentException("usage: EARLIER.jar LARGE-PROJECT SMALL-PROJECT");
    }
    String jar = System.getProperty("jar");
    Path large = Path.of(args[1]);
    Path small = Path.of(args[2]);
    compare("This jar to the earlier one", new Run(jar, large), new Run(args[0], large));
    Path copies = Files.createTempDirectory("copies");
    try {
      for (int copy = 0; copy < COPIES; copy++) {
        copyTree(small, copies.resolve("copy" + copy));
      }
      compare("Ten times the modules", new Run(jar, copies), new Run(jar, copies.resolve("copy0")));
    } finally {
      Disk.delete(copies);
    }
  }

  private static void compare(String label, Run measured, Run base)
      throws IOException, InterruptedException {
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double measuredSeconds = seconds(measured);
      double baseSeconds = seconds(base);
      ratios[round] = measuredSeconds / baseSeconds;
      System.out.printf("  %.1f s to %.1f s%n", measuredSeconds, baseSeconds);
    }
    Arrays.sort(ratios);
    System.out.printf(
        "%s: %.2f (%.2f to %.2f)%n", label, ratios[ROUNDS / 2], ratios[0], ratios[ROUNDS - 1]);
  }

  private static double seconds(Run run) throws IOException, InterruptedException {
    Path out = Files.createTempDirectory("ported");
    try {
      List<String> command =
          List.of(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-Xmx1g",
              "-jar",
              run.jar(),
              "port",
              run.folder().toString(),
              "--out-dir",
              out.toString());
      long start = System.nanoTime();
      int exitCode =
          new ProcessBuilder(command)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start()
              .waitFor();
      if (exitCode != 0) {
        throw new IllegalStateException(command + " exited with " + exitCode);
      }
      return (System.nanoTime() - start) / 1e9;
    } finally {
      Disk.delete(out);
    }
  }

  private static void copyTree(Path from, Path to) throws IOException {
    try (Stream<Path> all = Files.walk(from)) {
      for (Path path : all.toList()) {
        Files.copy(path, to.resolve(from.relativize(path)));
      }
    }
  }
}
