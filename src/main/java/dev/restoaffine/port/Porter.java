package dev.restoaffine.port;

import dev.restoaffine.rules.Analysis;
import dev.restoaffine.source.SourceText;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates ReScript to AffineScript. Thread-safe. */
public final class Porter {
  private Porter() {}

  /**
   * Ports one file. Without a syntax tree the result is the markers and the quoted original.
   *
   * @param analysis of a file that was read
   * @param interfaceFile the .resi beside it, if there is one
   */
  public static Port port(
      String path, Analysis analysis, @Nullable Analysis interfaceFile, Depth depth) {
    SourceText source = analysis.source();
    if (source == null) {
      throw new IllegalArgumentException(path + " was not read: " + analysis.reason());
    }
    Skeleton skeleton = new Skeleton(path, source, analysis.findings());
    String reason =
        Objects.requireNonNullElse(analysis.reason(), "the scanner reads no declarations");
    return new Port(skeleton.untranslated(reason), Map.of(), Totals.NONE);
  }
}
