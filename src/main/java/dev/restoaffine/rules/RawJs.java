package dev.restoaffine.rules;

final class RawJs {
  static final RuleGuide GUIDE =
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

  private RawJs() {}
}
