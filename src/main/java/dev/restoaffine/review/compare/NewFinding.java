package dev.restoaffine.review.compare;

import dev.restoaffine.rules.Finding;
import dev.restoaffine.rules.Severity;
import java.util.Comparator;

/** A finding that the change introduces. */
public record NewFinding(String path, Finding finding, Severity severity, Fingerprint fingerprint) {
  /** Errors first, then in the order of the files. */
  public static final Comparator<NewFinding> BY_URGENCY =
      Comparator.comparing(NewFinding::severity)
          .thenComparing(NewFinding::path)
          .thenComparingInt(NewFinding::line);

  public int line() {
    return finding.span().line();
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
