package dev.restoaffine.github;

import dev.restoaffine.review.change.ChangedFile;
import dev.restoaffine.review.change.Diff;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares a repository's commits. */
public final class Commits {
  public static final Pattern SHA = Pattern.compile("[0-9a-f]{7,64}");

  /** A comparison lists no more files than this, however it is paged. */
  private static final int MAX_COMPARED_FILES = 300;

  private static final String REGULAR_FILE_MODE = "100";

  private final Api api;
  private final String url;

  /**
   * What a head adds to a base.
   *
   * @param commits the SHAs of the first 250 commits
   */
  public record Compared(String mergeBase, List<String> commits, FileList changed) {}

  Commits(Api api, String repositoryUrl) {
    this.api = api;
    this.url = repositoryUrl;
  }

  /** The base is a branch's name or a SHA. */
  public Compared compare(String base, String head) {
    Json answer = api.send(comparison(base, head)).json();
    List<Json> entries = answer.get("files").itemsOrNone();
    return new Compared(
        mergeBase(answer),
        answer.get("commits").itemsOrNone().stream()
            .map(commit -> commit.get("sha").text())
            .toList(),
        new FileList(
            entries.stream().flatMap(entry -> FileList.entry(entry).stream()).toList(),
            entries.size(),
            entries.size() < MAX_COMPARED_FILES));
  }

  /**
   * Whether the first commit is an ancestor of the second. One that GitHub does not know is not.
   */
  public boolean precedes(String earlier, String later) {
    return !earlier.equals(later)
        && api.find(comparison(earlier, later))
            .filter(answer -> mergeBase(answer.json()).equals(earlier))
            .isPresent();
  }

  /**
   * The changed files, worked out from the two trees, for when a comparison lists too few. Trees
   * know nothing of renames, so the caller gives those, from the new name to the old.
   *
   * @return empty if GitHub cuts a tree short
   */
  public Optional<List<ChangedFile>> compareTrees(
      String base, String head, Map<String, String> renames) {
    return tree(base)
        .flatMap(before -> tree(head).map(after -> differences(before, after, renames)));
  }

  private Call comparison(String base, String head) {
    return Call.get(
        "find the merge base", url + "/compare/" + Call.encodePath(base) + "..." + head);
  }

  private static String mergeBase(Json comparison) {
    return comparison.get("merge_base_commit").get("sha").text(SHA);
  }

  private static List<ChangedFile> differences(
      Map<String, String> before, Map<String, String> after, Map<String, String> renames) {
    Diff unknown = Diff.withoutPatch(0, 0);
    Set<String> gone = new TreeSet<>(before.keySet());
    gone.removeAll(after.keySet());
    List<ChangedFile> files = new ArrayList<>();
    after.forEach(
        (path, blobId) -> {
          String formerName = renames.getOrDefault(path, path);
          if (gone.remove(formerName)) {
            files.add(
                new ChangedFile(ChangedFile.Status.MODIFIED, path, formerName, blobId, unknown));
          } else if (!blobId.equals(before.get(path))) {
            ChangedFile.Status status =
                before.containsKey(path) ? ChangedFile.Status.MODIFIED : ChangedFile.Status.ADDED;
            files.add(new ChangedFile(status, path, path, blobId, unknown));
          }
        });
    gone.forEach(
        path -> files.add(new ChangedFile(ChangedFile.Status.REMOVED, path, path, null, unknown)));
    return files;
  }

  /** Blob ids by path. */
  private Optional<Map<String, String>> tree(String commit) {
    Json tree =
        api.send(Call.get("list a commit's files", url + "/git/trees/" + commit + "?recursive=1"))
            .json();
    if (tree.get("truncated").isTrue()) {
      return Optional.empty();
    }
    return Optional.of(
        tree.get("tree").items().stream()
            .filter(entry -> entry.get("mode").text().startsWith(REGULAR_FILE_MODE))
            .collect(
                Collectors.toMap(
                    entry -> entry.get("path").text(), entry -> entry.get("sha").text(SHA))));
  }
}
