package dev.restoaffine.rules.catalog;

import static dev.restoaffine.rules.walker.Expressions.is;

import dev.restoaffine.rules.Hit;
import dev.restoaffine.rules.RuleGuide;
import dev.restoaffine.rules.Severity;
import dev.restoaffine.rules.names.Builtin;
import dev.restoaffine.rules.scanner.ScannedFile;
import dev.restoaffine.rules.scanner.Token;
import dev.restoaffine.rules.walker.Expressions;
import dev.restoaffine.rules.walker.TreeNames;
import dev.restoaffine.rules.walker.WalkedFile;
import dev.restoaffine.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Failure that travels outside the types. */
public final class UntypedException extends Rule {
  private static final RuleGuide GUIDE =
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

  private static final String TRY = "This try catches exceptions that no signature mentions.";
  private static final String ARM = "This arm catches an exception that no signature mentions.";
  private static final String THROW = "This throws, and the function's signature does not say so.";
  private static final String API = "This uses a JavaScript exception, which has no checked type.";
  private static final String CATCH =
      "This catches a promise's rejection, which has no checked type.";

  public UntypedException() {
    super("untyped-exception", Severity.ERROR, GUIDE);
  }

  /** Stored fingerprints are made of these words, so they stay when a message is reworded. */
  public static String construct(String message) {
    return switch (message) {
      case TRY -> "try";
      case ARM -> "exception";
      case THROW -> "throw";
      case CATCH -> "catch";
      default -> "api";
    };
  }

  @Override
  public Stream<Hit> walk(WalkedFile file) {
    return Stream.of(
            file.code("try_expression").map(node -> Hit.of(node, TRY)),
            file.code("exception_pattern").map(node -> Hit.of(node, ARM)),
            file.names().uses().stream().flatMap(use -> walkUse(use).stream()))
        .flatMap(hits -> hits);
  }

  private static Optional<Hit> walkUse(TreeNames.Use use) {
    Node name = use.node();
    return message(use.builtin(), Expressions.isApplied(name))
        .map(text -> Hit.of(Expressions.callOf(name).orElse(name), text))
        .map(hit -> catchingTry(name).map(owner -> hit.groupedAt(owner.start())).orElse(hit));
  }

  /** The {@code try} that has this node in the pattern of one of its arms. */
  private static Optional<Node> catchingTry(Node node) {
    Node arm = node;
    while (arm != null && arm.type().contains("pattern")) {
      arm = arm.parent();
    }
    return Optional.ofNullable(arm)
        .filter(candidate -> is(candidate, "switch_case"))
        .map(Node::parent)
        .filter(owner -> is(owner, "try_expression"));
  }

  @Override
  public Stream<Hit> scan(ScannedFile file) {
    return Stream.concat(
        scanTries(file).stream(), file.code().flatMap(token -> scanToken(file, token).stream()));
  }

  /** Pairs each {@code try} with its {@code catch}, for its end and for the patterns in it. */
  private static List<Hit> scanTries(ScannedFile file) {
    List<Hit> hits = new ArrayList<>();
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : file.code().filter(each -> each.is("try") || startsCatch(each)).toList()) {
      if (token.is("try")) {
        open.push(token);
      } else if (!open.isEmpty()) {
        Token keyword = open.pop();
        hits.add(Hit.of(keyword, token.next().partner(), TRY));
        token
            .next()
            .contents()
            .filter(part -> part.previous().is("|") || part.previous().is("{"))
            .flatMap(pattern -> scanToken(file, pattern).stream())
            .forEach(hit -> hits.add(hit.groupedAt(keyword.start())));
      }
    }
    open.forEach(keyword -> hits.add(Hit.of(keyword, keyword, TRY)));
    return hits;
  }

  private static boolean startsCatch(Token token) {
    return token.is("catch") && token.next().is("{");
  }

  private static Optional<Hit> scanToken(ScannedFile file, Token token) {
    if (token.startsExceptionArm()) {
      return Optional.of(Hit.of(token, token.next().endOfCall(), ARM));
    }
    Builtin builtin = file.builtin(token);
    // A bare name may be a field or a type, and a capitalised path a module.
    boolean isValue = builtin != null && (token.isApplied() || isQualifiedValue(token));
    return isValue
        ? message(builtin, token.isApplied()).map(text -> Hit.of(token, token.endOfCall(), text))
        : Optional.empty();
  }

  private static boolean isQualifiedValue(Token name) {
    return name.text().contains(".") && !name.isCapitalised();
  }

  /** What is wrong with using this builtin, if anything. */
  private static Optional<String> message(@Nullable Builtin builtin, boolean applied) {
    if (builtin == null) {
      return Optional.empty();
    }
    return switch (builtin) {
      case THROW -> applied ? Optional.of(THROW) : Optional.empty();
      case JS_ERROR_THROW -> Optional.of(THROW);
      case EXCEPTION_API -> Optional.of(API);
      case PROMISE_CATCH -> Optional.of(CATCH);
      case REF, REGEX_FROM_STRING, REGEX_STEP -> Optional.empty();
    };
  }
}
