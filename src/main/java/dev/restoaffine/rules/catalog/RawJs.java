package dev.restoaffine.rules.catalog;

import dev.restoaffine.rules.Hit;
import dev.restoaffine.rules.RuleGuide;
import dev.restoaffine.rules.Severity;
import dev.restoaffine.rules.names.Extension;
import dev.restoaffine.rules.scanner.ScannedFile;
import dev.restoaffine.rules.walker.WalkedFile;
import dev.restoaffine.syntax.Node;
import java.util.stream.Stream;

/** JavaScript that the compiler passes through unseen. */
public final class RawJs extends Rule {
  private static final RuleGuide GUIDE =
      new RuleGuide(
          "JavaScript embedded with `%raw` or `%ffi`",
          "Declare a typed extern fn and let the host supply the JavaScript.",
          """
          The compiler cannot see into a raw block: its type is whatever the code around it assumes, and
          its effects are unknown. AffineScript has no way to embed JavaScript. Declare what you need as an
          `extern fn` with its real type and effects, and keep the JavaScript in the host.
          """,
          """
          let viewportWidth = (): int => %raw("window.innerWidth")
          let isNarrow = () => viewportWidth() < 600
          """,
          """
          extern fn viewport_width() -> Int / IO;

          pub fn is_narrow() -> Bool / IO {
            viewport_width() < 600
          }
          """);

  private static final String MESSAGE =
      "Raw JavaScript has no checked type, and AffineScript cannot embed it.";

  public RawJs() {
    super("raw-js", Severity.ERROR, GUIDE);
  }

  @Override
  public Stream<Hit> walk(WalkedFile file) {
    return file.code("extension", "floating_extension")
        .filter(extension -> Extension.of(extension) == Extension.RAW)
        .map(RawJs::hit);
  }

  /** The hit starts at the name, since attributes may stand on the lines above it. */
  private static Hit hit(Node extension) {
    int start = extension.requiredField("name").start();
    return new Hit(start, extension.end(), MESSAGE, start);
  }

  @Override
  public Stream<Hit> scan(ScannedFile file) {
    return file.code()
        .filter(token -> Extension.of(token) == Extension.RAW)
        .map(token -> Hit.of(token, token.endOfCall(), MESSAGE));
  }
}
