package dev.restoaffine.rules;

import dev.restoaffine.rules.Token.Kind;
import dev.restoaffine.syntax.Node;
import java.util.Set;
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
  private static final Set<String> EXTENSIONS = Set.of("raw", "bs.raw", "ffi");

  RawJs() {
    super("raw-js", Severity.ERROR, GUIDE);
  }

  @Override
  Stream<Hit> walk(WalkedFile file) {
    return file.code("extension", "floating_extension").flatMap(RawJs::walkExtension);
  }

  /** The hit starts at the name, since attributes may stand on the lines above it. */
  private static Stream<Hit> walkExtension(Node extension) {
    Node name = extension.requiredField("name");
    return isRaw(name.text())
        ? Stream.of(new Hit(name.start(), extension.end(), MESSAGE, name.start()))
        : Stream.empty();
  }

  @Override
  Stream<Hit> scan(ScannedFile file) {
    return file.code()
        .filter(token -> token.is(Kind.EXTENSION) && isRaw(token.text()))
        .map(token -> Hit.of(token, token.endOfCall(), MESSAGE));
  }

  /** Takes an extension's name, with or without its percent signs. */
  static boolean isRaw(String extension) {
    return EXTENSIONS.contains(extension.substring(extension.lastIndexOf('%') + 1));
  }
}
