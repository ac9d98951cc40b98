package dev.restoaffine.github;

import dev.restoaffine.review.change.ChangedFile;
import dev.restoaffine.review.change.Diff;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Changed files as GitHub lists them.
 *
 * @param entries how many GitHub listed, submodules included
 * @param whole false if there may be more
 */
public record FileList(List<ChangedFile> files, int entries, boolean whole) {
  private static final Pattern SUBMODULE_PATCH =
      Pattern.compile("@@ [-+, 01]+ @@(\\n[-+]Subproject commit [0-9a-f]+){1,2}\\n?");

  /**
   * Short of the full count, but not for being at GitHub's limit: it will be whole on another try.
   */
  public boolean isUnsettled() {
    return !whole && entries < PullRequests.MAX_LISTED_FILES;
  }

  /** Empty for a submodule, which has no content here whatever its name. */
  static Optional<ChangedFile> entry(Json file) {
    Optional<String> patch = file.get("patch").optionalText();
    if (patch.filter(SUBMODULE_PATCH.asMatchPredicate()).isPresent()) {
      return Optional.empty();
    }
    String path = file.get("filename").text();
    String status = file.get("status").text();
    return Optional.of(
        new ChangedFile(
            switch (status) {
              case "added", "copied" -> ChangedFile.Status.ADDED;
              case "removed" -> ChangedFile.Status.REMOVED;
              default -> ChangedFile.Status.MODIFIED;
            },
            path,
            status.equals("renamed") ? file.get("previous_filename").textOr(path) : path,
            file.get("sha").optionalText().filter(Commits.SHA.asMatchPredicate()).orElse(null),
            patch
                .map(Diff::parse)
                .orElseGet(
                    () ->
                        Diff.withoutPatch(
                            file.get("additions").countOr(0), file.get("deletions").countOr(0)))));
  }
}
