package dev.restoaffine.rules;

import dev.restoaffine.source.Content;
import dev.restoaffine.source.SourceText;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the rules on a file. Thread-safe. */
public final class Analyzer {
  private final @Nullable String reason;

  private Analyzer(@Nullable String reason) {
    this.reason = reason;
  }

  public static Analyzer walker() {
    return new Analyzer("this build has no grammar");
  }

  public static Analyzer walker(Path grammarDir) {
    return new Analyzer("this build cannot load the grammar in " + grammarDir);
  }

  public static Analyzer scanner() {
    return new Analyzer(null);
  }

  public Analysis analyze(Content content, RuleOptions options) {
    if (content instanceof Content.Unread unread) {
      return new Analysis(Engine.NONE, unread.reason(), List.of(), List.of(), List.of(), null);
    }
    SourceText source = ((Content.Text) content).source();
    Lexer.Result lexed = Lexer.lex(source.text());
    ScannedFile file = new ScannedFile(lexed.tokens());
    List<Finding> all = new Findings(source, file::declarationAt).collect(rule -> rule.scan(file));
    Suppressions suppressions = new Suppressions(source, lexed.lineComments());
    return new Analysis(
        Engine.SCANNER,
        reason,
        all.stream().filter(finding -> !suppressions.covers(finding)).toList(),
        all.stream().filter(suppressions::covers).toList(),
        suppressions.warnings(),
        source);
  }
}
