package dev.restoaffine;

import java.io.File;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** For tests that need more than a JDK, Maven and a C compiler. */
public final class LeftOut {
  private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

  private LeftOut() {}

  /** Skips the test if the thing is missing, and says once what that leaves out. */
  public static <T> T unless(Optional<T> needed, String whatAndWhy) {
    if (needed.isEmpty() && SAID.add(whatAndWhy)) {
      System.out.println("Left out: " + whatAndWhy);
    }
    Assumptions.assumeTrue(needed.isPresent(), whatAndWhy);
    return needed.get();
  }

  public static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }

  public static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
