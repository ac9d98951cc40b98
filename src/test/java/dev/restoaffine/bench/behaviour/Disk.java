package dev.restoaffine.bench.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** File operations that can be used in a stream. */
public final class Disk {
  /** A program that prints in an endless loop must not fill the heap. */
  private static final int MOST_BYTES = 32 << 20;

  private Disk() {}

  static String read(Path file) {
    return unchecked(
        () -> {
          try (InputStream bytes = Files.newInputStream(file)) {
            return new String(bytes.readNBytes(MOST_BYTES), UTF_8);
          }
        });
  }

  static Path write(Path file, String text) {
    return unchecked(
        () -> {
          Files.createDirectories(file.getParent());
          return Files.write(file, text.getBytes(UTF_8));
        });
  }

  static List<Path> children(Path folder) {
    return walk(folder, 1).stream().skip(1).toList();
  }

  static List<Path> filesUnder(Path folder) {
    return walk(folder, Integer.MAX_VALUE).stream().filter(Files::isRegularFile).toList();
  }

  public static void delete(Path path) {
    if (Files.exists(path)) {
      walk(path, Integer.MAX_VALUE).stream()
          .sorted(Comparator.reverseOrder())
          .forEach(each -> unchecked(() -> Files.deleteIfExists(each)));
    }
  }

  static Path emptyFolder(Path folder) {
    delete(folder);
    return unchecked(() -> Files.createDirectories(folder));
  }

  /** The name without its last extension. */
  static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
  }

  /** Sorted, so the root comes first. */
  private static List<Path> walk(Path root, int depth) {
    try (Stream<Path> paths = Files.walk(root, depth)) {
      return paths.sorted().toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static <T> T unchecked(Callable<T> action) {
    try {
      return action.call();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (Exception failure) {
      throw new IllegalStateException(failure);
    }
  }
}
