package dev.restoaffine.port;

import java.util.List;
import java.util.Optional;

/** The AffineScript for one ReScript file. Immutable. */
public final class Port {
  private final List<String> pieces;
  private final List<String> outline;
  private final Optional<String> host;
  private final Totals totals;

  Port(List<String> pieces, List<String> outline, Optional<String> host, Totals totals) {
    this.host = host;
    this.pieces = List.copyOf(pieces);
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

  /** The text of {@code X.host.mjs}, if the module needs one. */
  public Optional<String> host() {
    return host;
  }

  public Totals totals() {
    return totals;
  }
}
