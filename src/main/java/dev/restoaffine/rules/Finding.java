package dev.restoaffine.rules;

import dev.restoaffine.rules.catalog.UntypedException;
import dev.restoaffine.source.Span;

/**
 * One place where a rule applies.
 *
 * @param span the whole construct
 * @param message what is wrong, in our own words and with no text of the file
 * @param excerpt the line on which the construct starts, trimmed and bounded
 * @param declaration the qualified name of the top-level binding around it; empty if there is none
 *     or it is not known
 * @param groupLine for a finding in the pattern of a catch arm, the line of its {@code try}; else
 *     its own line
 */
public record Finding(
    RuleId rule, Span span, String message, String excerpt, String declaration, int groupLine) {
  /** Which of its rule's constructs this is, however it is spelt. */
  public String construct() {
    return rule == RuleId.UNTYPED_EXCEPTION ? UntypedException.construct(message) : "";
  }
}
