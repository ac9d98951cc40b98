package dev.restoaffine.review;

import dev.restoaffine.review.change.ChangeSet;
import dev.restoaffine.review.compare.AffineFile;
import dev.restoaffine.review.compare.FileReview;
import dev.restoaffine.review.compare.NewFinding;
import dev.restoaffine.review.settings.Settings;
import dev.restoaffine.review.settings.SettingsFile;
import dev.restoaffine.review.verdict.Verdict;
import dev.restoaffine.source.SourcePaths;
import java.util.List;

/**
 * Our judgement of one change.
 *
 * @param settingsFile the base branch's
 * @param files the changed ReScript files, by path
 * @param affineFiles the added and changed AffineScript files, by path
 */
public record Review(
    ChangeSet changes,
    SettingsFile settingsFile,
    List<FileReview> files,
    List<AffineFile> affineFiles,
    Verdict verdict) {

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

  /** The {@code .res} files that give way to an {@code .affine} file. */
  public List<FileReview> ported() {
    return files.stream()
        .filter(file -> file.port() != null && !SourcePaths.isInterface(file.file().previousPath()))
        .toList();
  }
}
