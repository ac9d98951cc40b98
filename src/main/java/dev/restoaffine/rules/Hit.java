package dev.restoaffine.rules;

import dev.restoaffine.rules.scanner.Token;
import dev.restoaffine.syntax.Node;

/**
 * What a rule matched, in char offsets.
 *
 * @param groupStart where the construct that this one is reported with starts; mostly its own start
 */
public record Hit(int start, int end, String message, int groupStart) {
  public static Hit of(Node node, String message) {
    return new Hit(node.start(), node.end(), message, node.start());
  }

  public static Hit of(Token first, Token last, String message) {
    return new Hit(first.start(), Math.max(first.end(), last.end()), message, first.start());
  }

  public Hit groupedAt(int offset) {
    return new Hit(start, end, message, offset);
  }
}
