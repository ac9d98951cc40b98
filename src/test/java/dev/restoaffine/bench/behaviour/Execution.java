package dev.restoaffine.bench.behaviour;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** What a process printed, and how it ended. */
public record Execution(String out, String err, boolean failed, boolean timedOut) {
  private static final Pattern ERROR =
      Pattern.compile("^\\[?\\w*Error\\b.*|RE_EXN_ID: .*", Pattern.MULTILINE);

  static Execution of(ProcessBuilder command, Duration limit) {
    return Disk.unchecked(
        () -> {
          Path out = Files.createTempFile("out", ".txt");
          Path err = Files.createTempFile("err", ".txt");
          try {
            Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
            process.getOutputStream().close();
            boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
            int exitCode = ended ? process.exitValue() : process.destroyForcibly().waitFor();
            return new Execution(Disk.read(out), Disk.read(err), exitCode != 0, !ended);
          } finally {
            Files.delete(out);
            Files.delete(err);
          }
        });
  }

  static Execution of(Path folder, Duration limit, String... command) {
    return of(new ProcessBuilder(command).directory(folder.toFile()), limit);
  }

  /** The line in which Node names what was thrown, else the first line of the complaint. */
  String error() {
    if (timedOut) {
      return "does not end";
    }
    return ERROR
        .matcher(err)
        .results()
        .map(found -> found.group().replaceAll("^\\[|\\]( \\{)?$", ""))
        .findFirst()
        .orElseGet(() -> (err + out).strip().lines().findFirst().orElse("no message"));
  }
}
