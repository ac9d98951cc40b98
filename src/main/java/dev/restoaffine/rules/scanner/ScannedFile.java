package dev.restoaffine.rules.scanner;

import dev.restoaffine.rules.Hit;
import dev.restoaffine.rules.names.Builtin;
import dev.restoaffine.rules.names.Declarations;
import dev.restoaffine.rules.names.Extension;
import dev.restoaffine.rules.names.Referent;
import dev.restoaffine.rules.scanner.Token.Kind;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file as the scanner sees it: tokens, with column 0 standing for top level. */
public final class ScannedFile {
  /** A top-level {@code let pattern = value}; {@code after} is the first token past the value. */
  public record Binding(Token keyword, Token pattern, Token value, Token after) {
    public Token last() {
      return after.previous();
    }

    public Hit hit(String message) {
      return Hit.of(keyword, last(), message);
    }
  }

  private final Tokens tokens;

  /** The payloads of attributes and raw blocks, which are not code. */
  private final BitSet payloads = new BitSet();

  private final TokenNames names;
  private final List<Token> statements;
  private final List<Binding> bindings;

  public ScannedFile(Tokens tokens) {
    this.tokens = tokens;
    tokens.stream().forEach(this::markPayload);
    names = new TokenNames(tokens, code());
    statements = code().filter(Token::isAtColumnZero).map(ScannedFile::skipPrefixes).toList();
    bindings = statements.stream().flatMap(start -> binding(start).stream()).toList();
  }

  /** Every token that is code. */
  public Stream<Token> code() {
    return tokens.stream().filter(token -> !payloads.get(token.index()));
  }

  /** The first token of each top-level statement. */
  public List<Token> statements() {
    return statements;
  }

  public List<Binding> bindings() {
    return bindings;
  }

  public Referent meaning(Token token) {
    return names.of(token);
  }

  public @Nullable Builtin builtin(Token token) {
    return Builtin.of(names.of(token));
  }

  public Declarations declarations() {
    Declarations declarations = new Declarations();
    for (Binding binding : bindings) {
      Token pattern = binding.pattern();
      if (pattern.is(Kind.NAME) && !pattern.is("_")) {
        declarations.add(binding.keyword().start(), binding.last().end(), pattern.text());
      }
    }
    return declarations;
  }

  private void markPayload(Token token) {
    boolean isOpaque = token.is(Kind.ATTRIBUTE) || Extension.of(token) == Extension.RAW;
    if (isOpaque && hasPayload(token) && !payloads.get(token.index())) {
      payloads.set(token.index() + 1, token.next().partner().index() + 1);
    }
  }

  private static boolean hasPayload(Token token) {
    return token.next().is("(") && token.next().start() == token.end();
  }

  /** Goes past the attributes and the {@code %%private(} on a statement's line. */
  private static Token skipPrefixes(Token start) {
    Token token = start;
    while (token.is(Kind.ATTRIBUTE) && !token.endOfCall().next().isAtColumnZero()) {
      token = token.endOfCall().next();
    }
    return Extension.of(token) == Extension.PRIVATE ? token.next().next() : token;
  }

  private static Optional<Binding> binding(Token keyword) {
    if (!keyword.is("let") && !keyword.is("and")) {
      return Optional.empty();
    }
    Token pattern = keyword.next().is("rec") ? keyword.next().next() : keyword.next();
    Token after = keyword.afterStatement();
    return pattern
        .siblingsBefore(after)
        .filter(token -> token.is("="))
        .findFirst()
        .map(equals -> new Binding(keyword, pattern, equals.next(), after));
  }
}
