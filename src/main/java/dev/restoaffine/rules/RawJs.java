package dev.restoaffine.rules;

import dev.restoaffine.syntax.Node;
import java.util.stream.Stream;

/** JavaScript that the compiler passes through unseen. */
final class RawJs extends Rule {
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

  RawJs() {
    super("raw-js", Severity.ERROR, GUIDE);
  }

  @Override
  Stream<Hit> walk(WalkedFile file) {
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
  Stream<Hit> scan(ScannedFile file) {
    return file.code()
        .filter(token -> Extension.of(token) == Extension.RAW)
        .map(token -> Hit.of(token, token.endOfCall(), MESSAGE));
  }
}
