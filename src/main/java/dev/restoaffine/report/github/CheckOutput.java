package dev.restoaffine.report.github;

import dev.restoaffine.report.Markdown;
import dev.restoaffine.rules.Severity;
import dev.restoaffine.source.Span;
import java.util.List;

/** What a check run shows, already within GitHub's limits. */
public record CheckOutput(String title, String summary, String text, List<Annotation> annotations) {
  public CheckOutput(String title, String summary) {
    this(title, summary, "", List.of());
  }

  /** All but the annotations, as one document. */
  public String markdown() {
    return Markdown.blocks("## " + title, summary, text);
  }

  /** The title and the message are plain text. */
  public record Annotation(
      String path, Span span, Severity severity, String title, String message) {}
}
