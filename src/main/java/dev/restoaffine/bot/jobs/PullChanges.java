package dev.restoaffine.bot.jobs;

import dev.restoaffine.github.Commits;
import dev.restoaffine.github.FileList;
import dev.restoaffine.github.GitHubException;
import dev.restoaffine.github.PullRequest;
import dev.restoaffine.github.Repository;
import dev.restoaffine.review.change.ChangeSet;
import dev.restoaffine.review.change.ChangedFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Works out what a pull request changes. */
final class PullChanges {
  private PullChanges() {}

  /**
   * On the last try, a list that is still short of GitHub's own count is taken as it is:
   * incomplete.
   */
  static ChangeSet of(Repository github, PullRequest pull, boolean lastTry) {
    FileList listed = github.pulls().files(pull);
    if (listed.isUnsettled() && !lastTry) {
      throw new GitHubException.Unavailable(
          "GitHub listed " + listed.entries() + " of " + pull.changedFiles() + " changed files");
    }
    Commits.Compared compared = github.commits().compare(pull.baseBranch(), pull.head());
    Map<String, ChangedFile> files = new LinkedHashMap<>();
    listed.files().forEach(file -> files.put(file.path(), file));
    // The list can lag behind a push; the comparison is by SHA and cannot. Where they differ, it
    // wins.
    for (ChangedFile certain : compared.changed().files()) {
      files.merge(
          certain.path(),
          certain,
          (lagging, same) -> Objects.equals(lagging.blobId(), same.blobId()) ? lagging : same);
    }
    return new ChangeSet(
        compared.mergeBase(), pull.head(), List.copyOf(files.values()), listed.whole());
  }
}
