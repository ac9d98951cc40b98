package dev.restoaffine.report.formats;

import dev.restoaffine.rules.Finding;
import dev.restoaffine.rules.Severity;

/** A finding with the severity that it has under the settings in force. */
public record RatedFinding(Finding finding, Severity severity) {
  String messageWithAdvice() {
    return finding.message() + " " + finding.rule().guide().advice();
  }
}
