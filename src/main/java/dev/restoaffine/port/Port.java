package dev.restoaffine.port;

import dev.restoaffine.rules.Finding;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The AffineScript for one ReScript file. Immutable. */
public final class Port {
  private final List<String> pieces;
  private final List<String> outline;
  private final Map<Finding, String> suggestions;
  private final Optional<String> host;
  private final Totals totals;

  Port(
      List<String> pieces,
      List<String> outline,
      Optional<String> host,
      Map<Finding, String> suggestions,
      Totals totals) {
    this.host = host;
    this.pieces = List.copyOf(pieces);
    this.suggestions = Map.copyOf(suggestions);
    this.outline = List.copyOf(outline);
    this.totals = totals;
  }

  public String text() {
    return String.join("", pieces);
  }

  /** The text, cut after each marker, each declaration and every few lines of the original. */
  public List<String> pieces() {
    return pieces;
  }

  /**
   * For where the text does not fit: the pieces of the header and of the file's own declarations.
   */
  public List<String> outline() {
    return outline;
  }

  /** The start of the redesign for a finding of this file: a few lines that check on their own. */
  public String suggestionFor(Finding finding) {
    String typed = suggestions.get(finding);
    return typed != null ? typed : UntypedSuggestions.of(finding);
  }

  /** The text of {@code X.host.mjs}, if the module needs one. */
  public Optional<String> host() {
    return host;
  }

  public Totals totals() {
    return totals;
  }
}
