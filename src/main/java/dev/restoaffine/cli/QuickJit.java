package dev.restoaffine.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Keeps HotSpot to its quick compiler, as {@code -XX:TieredStopAtLevel=1} would if a jar could
 * carry flags. The translator is much code that runs for seconds: the optimising compiler takes as
 * long as the work itself, and never earns that back.
 */
final class QuickJit {
  private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";

  private QuickJit() {}

  /** False if this Java has no such setting, which costs only time. */
  static boolean request() {
    try {
      Path file = Files.createTempFile("res-to-affine", ".json");
      try {
        Files.writeString(file, DIRECTIVE);
        Object answer =
            ManagementFactory.getPlatformMBeanServer()
                .invoke(
                    new ObjectName("com.sun.management:type=DiagnosticCommand"),
                    "compilerDirectivesAdd",
                    new Object[] {new String[] {'"' + file.toString() + '"'}},
                    new String[] {String[].class.getName()});
        return String.valueOf(answer).contains("added");
      } finally {
        Files.delete(file);
      }
    } catch (IOException | JMException | RuntimeException unavailable) {
      return false;
    }
  }
}
