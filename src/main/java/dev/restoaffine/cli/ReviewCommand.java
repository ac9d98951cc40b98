package dev.restoaffine.cli;

import dev.restoaffine.git.LocalChanges;
import dev.restoaffine.git.LocalRepository;
import dev.restoaffine.input.InputException;
import dev.restoaffine.report.TerminalText;
import dev.restoaffine.report.VerdictText;
import dev.restoaffine.report.formats.FileFindings;
import dev.restoaffine.report.formats.ReviewFindings;
import dev.restoaffine.report.formats.ScanFormat;
import dev.restoaffine.report.github.CheckReport;
import dev.restoaffine.review.Review;
import dev.restoaffine.review.Reviewer;
import dev.restoaffine.review.change.Blob;
import dev.restoaffine.review.change.Blobs;
import dev.restoaffine.review.change.ChangeSet;
import dev.restoaffine.review.change.Revision;
import dev.restoaffine.review.compare.FileReview;
import dev.restoaffine.review.settings.Settings;
import dev.restoaffine.review.settings.SettingsFile;
import dev.restoaffine.review.verdict.Conclusion;
import dev.restoaffine.rules.Analyzer;
import dev.restoaffine.source.Content;
import dev.restoaffine.source.SourceText;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "review",
    description =
        "Give the App's review and verdict for the Git repository around the working directory.")
final class ReviewCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    SARIF,
    GITHUB,
    MARKDOWN
  }

  @Option(
      names = "--base",
      paramLabel = "REF",
      description =
          "What the change would be merged into; its settings apply (default: origin's default branch, else main or master).")
  @Nullable String base;

  @Option(
      names = "--head",
      paramLabel = "REF",
      description =
          "The commit to review (default: the working tree, with the files that Git does not ignore).")
  @Nullable String head;

  @Option(
      names = "--format",
      paramLabel = "text|json|sarif|github|markdown",
      description =
          "The new findings in a format of scan (default: text), or the check run's Markdown.")
  Format format = Format.TEXT;

  private final Path folder;
  private final PrintWriter out;
  private final PrintWriter err;

  ReviewCommand(Path folder, PrintWriter out, PrintWriter err) {
    this.folder = folder;
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() {
    try (LocalRepository repository = new LocalRepository(folder)) {
      return review(repository) == Conclusion.FAILURE ? ExitCode.FINDINGS : ExitCode.DONE;
    } catch (IOException e) {
      throw new InputException("the Git repository", e);
    } catch (InvalidPathException | UnsupportedOperationException beyondTheLocale) {
      throw new InputException("a name in the repository needs a UTF-8 locale; set LC_ALL=C.UTF-8");
    }
  }

  private Conclusion review(LocalRepository repository) throws IOException {
    if (head == null && repository.isBare()) {
      throw new InputException("a bare repository has no working tree; name a commit with --head");
    }
    String baseName = base != null ? base : repository.usualBase();
    String tip = repository.commit("--base", baseName);
    String last = repository.commit("--head", Objects.requireNonNullElse(head, "HEAD"));
    ChangeSet changes =
        new LocalChanges(
                repository,
                repository.mergeBase(tip, last),
                head == null ? LocalRepository.WORKING_TREE : last)
            .list();
    Reviewer reviewer = new Reviewer(Analyzer.walker());
    Review review =
        reviewer.review(
            changes,
            SettingsFile.of(repository.read(new Revision(tip, Settings.PATH))),
            List.of(),
            repository);
    if (format == Format.MARKDOWN) {
      String subject =
          CheckReport.subject(head == null ? "The working tree" : "The change", last, baseName);
      out.print(
          CheckReport.of(review, reviewer.suggestions(review, repository), subject, List.of())
              .markdown());
      out.flush();
    } else {
      print(review, repository);
    }
    return review.verdict().conclusion();
  }

  private void print(Review review, Blobs blobs) {
    List<FileFindings> files =
        review.files().stream()
            .filter(FileReview::remains)
            .map(file -> ReviewFindings.of(file, source(review, file, blobs)))
            .toList();
    files.forEach(file -> file.notes().forEach(note -> Terminal.note(err, file.path(), note)));
    ReviewFindings.write(review, files, ScanFormat.valueOf(format.name()), out, Terminal.colour());
    PrintWriter verdict = format == Format.TEXT ? out : err;
    VerdictText.plain(review).forEach(line -> verdict.println(TerminalText.safe(line)));
  }

  private static @Nullable SourceText source(Review review, FileReview file, Blobs blobs) {
    Content content =
        file.introduced().isEmpty()
            ? null
            : blobs.read(review.changes().after(file.file())).map(Blob::content).orElse(null);
    return content instanceof Content.Text text ? text.source() : null;
  }
}
