package dev.restoaffine.review;

import dev.restoaffine.review.change.ChangeSet;
import dev.restoaffine.review.change.ChangedFile;
import dev.restoaffine.review.compare.FileReview;
import dev.restoaffine.review.compare.NewFinding;
import dev.restoaffine.review.settings.Settings;
import dev.restoaffine.review.settings.SettingsFile;
import dev.restoaffine.review.verdict.Verdict;
import dev.restoaffine.source.SourcePaths;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Our judgement of one change.
 *
 * @param settingsFile the base branch's
 * @param files the changed ReScript files, by path
 */
public record Review(
    ChangeSet changes, SettingsFile settingsFile, List<FileReview> files, Verdict verdict) {

  public Settings settings() {
    return settingsFile.settings();
  }

  /** Errors first. */
  public List<NewFinding> introduced() {
    return files.stream()
        .flatMap(file -> file.introduced().stream())
        .sorted(NewFinding.BY_URGENCY)
        .toList();
  }

  /** The {@code .res} files that give way to a new {@code .affine} file of the same name. */
  public List<String> ported() {
    Predicate<String> isAffine = path -> path.endsWith(".affine");
    Set<String> arrived =
        changes.files().stream()
            .filter(file -> file.remainsAs(isAffine) && !file.existedAs(isAffine))
            .map(file -> moduleName(file.path()))
            .collect(Collectors.toSet());
    return files.stream()
        .filter(review -> !review.file().remainsAs(SourcePaths::isReScript))
        .map(FileReview::file)
        .filter(file -> !SourcePaths.isInterface(file.previousPath()))
        .filter(file -> arrived.contains(moduleName(file.path())))
        .map(ChangedFile::previousPath)
        .toList();
  }

  /** Loosely, so that {@code UserCard.res} and {@code user_card.affine} are the same module. */
  private static String moduleName(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.replaceAll("\\.[^.]*$|[-_.]", "").toLowerCase(Locale.ROOT);
  }
}
