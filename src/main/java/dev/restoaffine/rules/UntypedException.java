package dev.restoaffine.rules;

final class UntypedException {
  static final RuleGuide GUIDE =
      new RuleGuide(
          "An exception that is thrown, caught or inspected",
          "Return a Result with an error enum instead of throwing and catching.",
          """
          An exception appears in no signature, so a caller cannot tell that a function fails, or how.
          AffineScript has no exception declarations and no `raise`. Name the ways to fail in an enum and
          return `Result[T, E]`. Where JavaScript throws, catch it once in the host and hand over a `Result`.
          """,
          """
          exception NotANumber(string)

          let port = text =>
            switch Int.fromString(text) {
            | Some(number) => number
            | None => throw(NotANumber(text))
            }
          """,
          """
          use prelude::{Option, Some, None, Result, Ok, Err};

          enum PortError { NotANumber(String) }

          pub fn port(text: String) -> Result[Int, PortError] {
            match parse_int(text) {
              Some(number) => Ok(number),
              None => Err(NotANumber(text))
            }
          }
          """);

  private UntypedException() {}
}
