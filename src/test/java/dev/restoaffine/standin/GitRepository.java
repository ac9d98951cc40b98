package dev.restoaffine.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;

/**
 * The stand-in's Git history. Blob ids, diffs and rename detection are real Git's, through JGit.
 */
public final class GitRepository {
  /** As a file's content, removes it. */
  public static final Object GONE = new Object();

  private static final int MAX_PATCH_BYTES = 500_000;

  private record Commit(String parent, Map<String, String> files, ObjectId tree) {}

  private final InMemoryRepository objects = new InMemoryRepository(new DfsRepositoryDescription());
  private final Map<String, byte[]> blobs = new HashMap<>();
  private final Map<String, Commit> commits = new HashMap<>();
  private final Map<String, String> branches = new HashMap<>();
  private final Map<List<String>, List<Map<String, Object>>> diffs = new HashMap<>();

  GitRepository() {
    branches.put("main", commit(null, Map.of("README.md", "A shop.\n")));
  }

  /** Contents are text, bytes or {@link #GONE}. Returns the new commit's SHA. */
  public synchronized String commit(String parent, Map<String, ?> changes) {
    Map<String, String> files = new TreeMap<>(parent == null ? Map.of() : files(parent));
    try (ObjectInserter inserter = objects.newObjectInserter()) {
      for (Map.Entry<String, ?> change : changes.entrySet()) {
        files.remove(change.getKey());
        if (change.getValue() != GONE) {
          byte[] bytes =
              change.getValue() instanceof String text
                  ? text.getBytes(UTF_8)
                  : (byte[]) change.getValue();
          String id = inserter.insert(Constants.OBJ_BLOB, bytes).name();
          blobs.put(id, bytes);
          files.put(change.getKey(), id);
        }
      }
      ObjectId tree = writeTree(files, inserter);
      String sha =
          inserter
              .idFor(Constants.OBJ_COMMIT, (tree.name() + commits.size()).getBytes(UTF_8))
              .name();
      inserter.flush();
      commits.put(sha, new Commit(parent == null ? null : resolve(parent), files, tree));
      return sha;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A branch that does not exist yet starts from main. */
  public synchronized String push(String branch, Map<String, ?> changes) {
    branches.put(branch, commit(branches.getOrDefault(branch, "main"), changes));
    return branches.get(branch);
  }

  public synchronized String resolve(String ref) {
    String sha = branches.getOrDefault(ref, ref);
    Reply.require(commits.containsKey(sha), 404, "No commit found for the ref");
    return sha;
  }

  synchronized Map<String, String> files(String ref) {
    return commits.get(resolve(ref)).files();
  }

  synchronized byte[] blob(String id) {
    return blobs.get(id);
  }

  /** The commit and its ancestors, newest first. */
  synchronized List<String> history(String ref) {
    return Stream.iterate(resolve(ref), Objects::nonNull, sha -> commits.get(sha).parent())
        .toList();
  }

  String mergeBase(String one, String other) {
    return history(one).stream().filter(history(other)::contains).findFirst().orElseThrow();
  }

  /** GitHub's entries for what the head adds to the base. */
  synchronized List<Map<String, Object>> changes(String base, String head) {
    return diffs.computeIfAbsent(
        List.of(mergeBase(base, head), resolve(head)),
        range -> {
          try (DiffFormatter differ = new DiffFormatter(OutputStream.nullOutputStream())) {
            differ.setRepository(objects);
            differ.setDetectRenames(true);
            return differ
                .scan(commits.get(range.get(0)).tree(), commits.get(range.get(1)).tree())
                .stream()
                .map(this::entry)
                .toList();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private Map<String, Object> entry(DiffEntry change) {
    boolean removed = change.getChangeType() == DiffEntry.ChangeType.DELETE;
    Map<String, Object> entry = new HashMap<>();
    entry.put("filename", removed ? change.getOldPath() : change.getNewPath());
    entry.put("sha", (removed ? change.getOldId() : change.getNewId()).name());
    entry.put(
        "status",
        switch (change.getChangeType()) {
          case ADD, COPY -> "added";
          case DELETE -> "removed";
          case MODIFY -> "modified";
          case RENAME -> "renamed";
        });
    if (change.getChangeType() == DiffEntry.ChangeType.RENAME) {
      entry.put("previous_filename", change.getOldPath());
    }
    byte[] before =
        change.getChangeType() == DiffEntry.ChangeType.COPY ? null : blob(change.getOldId().name());
    addPatch(entry, text(before), text(blob(change.getNewId().name())));
    return entry;
  }

  private static RawText text(byte[] bytes) {
    return new RawText(bytes == null ? new byte[0] : bytes);
  }

  private static void addPatch(Map<String, Object> entry, RawText before, RawText after) {
    boolean binary = isBinary(before.getRawContent()) || isBinary(after.getRawContent());
    EditList edits =
        binary
            ? new EditList()
            : new HistogramDiff().diff(RawTextComparator.DEFAULT, before, after);
    entry.put("additions", edits.stream().mapToInt(Edit::getLengthB).sum());
    entry.put("deletions", edits.stream().mapToInt(Edit::getLengthA).sum());
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    try (DiffFormatter formatter = new DiffFormatter(patch)) {
      formatter.format(edits, before, after);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (patch.size() > 0 && patch.size() <= MAX_PATCH_BYTES) {
      entry.put("patch", patch.toString(UTF_8).replaceFirst("\n\\z", ""));
    }
  }

  static boolean isBinary(byte[] bytes) {
    return IntStream.range(0, Math.min(bytes.length, 8000)).anyMatch(index -> bytes[index] == 0);
  }

  private static ObjectId writeTree(Map<String, String> files, ObjectInserter inserter)
      throws IOException {
    DirCache index = DirCache.newInCore();
    DirCacheBuilder builder = index.builder();
    files.forEach(
        (path, id) -> {
          DirCacheEntry entry = new DirCacheEntry(path);
          entry.setFileMode(FileMode.REGULAR_FILE);
          entry.setObjectId(ObjectId.fromString(id));
          builder.add(entry);
        });
    builder.finish();
    return index.writeTree(inserter);
  }
}
