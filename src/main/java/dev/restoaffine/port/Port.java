package dev.restoaffine.port;

import dev.restoaffine.rules.Finding;
import java.util.List;
import java.util.Map;

/** The AffineScript for one ReScript file. Immutable. */
public final class Port {
  private final List<String> pieces;
  private final Map<Finding, String> suggestions;
  private final Totals totals;

  Port(List<String> pieces, Map<Finding, String> suggestions, Totals totals) {
    this.pieces = List.copyOf(pieces);
    this.suggestions = Map.copyOf(suggestions);
    this.totals = totals;
  }

  public String text() {
    return String.join("", pieces);
  }

  /** The text, cut at the ends of declarations: the header first, the quoted original last. */
  public List<String> pieces() {
    return pieces;
  }

  /** The start of the redesign for a finding of this file: a few lines that check on their own. */
  public String suggestionFor(Finding finding) {
    String typed = suggestions.get(finding);
    return typed != null ? typed : UntypedSuggestions.of(finding);
  }

  public Totals totals() {
    return totals;
  }
}
