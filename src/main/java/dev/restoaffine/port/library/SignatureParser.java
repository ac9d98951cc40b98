package dev.restoaffine.port.library;

import dev.restoaffine.port.ast.SourceType;
import dev.restoaffine.port.common.Label;
import dev.restoaffine.port.common.QualifiedName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the types of the library table, which must load where the grammar does not. */
final class SignatureParser {
  private static final Pattern TOKEN = Pattern.compile("=>|[~']?[\\w.]+|\\S");

  private final Deque<String> tokens;

  private SignatureParser(String text) {
    this.tokens =
        TOKEN
            .matcher(text)
            .results()
            .map(token -> token.group())
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  static SourceType parse(String text) {
    SignatureParser parser = new SignatureParser(text);
    SourceType type = parser.type();
    if (!parser.tokens.isEmpty()) {
      throw new IllegalStateException("Not a type: " + text);
    }
    return type;
  }

  private SourceType type() {
    List<SourceType.Parameter> items =
        accept("(") ? until(")") : List.of(new SourceType.Parameter(Label.NONE, atom()));
    if (accept("=>")) {
      return new SourceType.Function(items, type());
    }
    return items.size() == 1 ? items.get(0).type() : new SourceType.Tuple(typesOf(items));
  }

  private SourceType atom() {
    String name = tokens.pop();
    if (name.equals("_")) {
      return new SourceType.Unknown();
    }
    if (name.startsWith("'")) {
      return new SourceType.Variable(name.substring(1));
    }
    return new SourceType.Named(
        QualifiedName.parse(name), accept("<") ? typesOf(until(">")) : List.of());
  }

  private List<SourceType.Parameter> until(String close) {
    List<SourceType.Parameter> items = new ArrayList<>();
    while (!accept(close)) {
      Label label =
          tokens.element().startsWith("~")
              ? new Label(tokens.pop().substring(1), false)
              : Label.NONE;
      accept(":");
      items.add(new SourceType.Parameter(label, type()));
      accept(",");
    }
    return items;
  }

  private static List<SourceType> typesOf(List<SourceType.Parameter> items) {
    return items.stream().map(SourceType.Parameter::type).toList();
  }

  private boolean accept(String token) {
    boolean isNext = token.equals(tokens.peek());
    if (isNext) {
      tokens.pop();
    }
    return isNext;
  }
}
