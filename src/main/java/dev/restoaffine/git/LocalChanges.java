package dev.restoaffine.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.restoaffine.review.change.Blob;
import dev.restoaffine.review.change.ChangeSet;
import dev.restoaffine.review.change.ChangedFile;
import dev.restoaffine.review.change.Diff;
import dev.restoaffine.review.change.Revision;
import dev.restoaffine.review.settings.Settings;
import dev.restoaffine.source.Content;
import dev.restoaffine.source.SourcePaths;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.api.errors.CanceledException;
import org.eclipse.jgit.diff.ContentSource;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.diff.RenameDetector;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.WorkingTreeIterator;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** Lists what changed in a local repository, as GitHub would for a pull request. */
public final class LocalChanges {
  private static final int BASE = 0;
  private static final int HEAD = 1;
  private static final int RENAME_LIKENESS_PERCENT = 50;
  private static final int MAX_RENAME_CANDIDATES = 3000;

  private final LocalRepository repository;
  private final Repository git;
  private final String base;
  private final String head;

  /** The base is the merge base. The head may be {@link LocalRepository#WORKING_TREE}. */
  public LocalChanges(LocalRepository repository, String base, String head) {
    this.repository = repository;
    this.git = repository.git();
    this.base = base;
    this.head = head;
  }

  public ChangeSet list() throws IOException {
    List<ChangedFile> files = new ArrayList<>();
    for (DiffEntry entry : entries()) {
      if (entry.getNewMode() != FileMode.GITLINK && entry.getOldMode() != FileMode.GITLINK) {
        files.add(changedFile(entry));
      }
    }
    return new ChangeSet(base, head, files, true);
  }

  private List<DiffEntry> entries() throws IOException {
    try (TreeWalk walk = new TreeWalk(git)) {
      ContentSource committed = ContentSource.create(walk.getObjectReader());
      ContentSource after = committed;
      walk.setRecursive(true);
      walk.addTree(tree(base));
      if (head.equals(LocalRepository.WORKING_TREE)) {
        DiskTree onDisk = new DiskTree(git);
        walk.setOperationType(TreeWalk.OperationType.CHECKIN_OP);
        walk.addTree(onDisk);
        walk.setFilter(
            AndTreeFilter.create(new WorthReading(git.readDirCache()), TreeFilter.ANY_DIFF));
        after = ContentSource.create(onDisk);
      } else {
        walk.addTree(tree(head));
        walk.setFilter(TreeFilter.ANY_DIFF);
      }
      RenameDetector renames = new RenameDetector(git);
      renames.setRenameScore(RENAME_LIKENESS_PERCENT);
      renames.setRenameLimit(MAX_RENAME_CANDIDATES);
      renames.addAll(DiffEntry.scan(walk));
      return renames.compute(
          new ContentSource.Pair(committed, after), NullProgressMonitor.INSTANCE);
    } catch (CanceledException e) {
      throw new IllegalStateException("nothing here can cancel", e);
    }
  }

  private ObjectId tree(String commit) throws IOException {
    return git.parseCommit(ObjectId.fromString(commit)).getTree();
  }

  private ChangedFile changedFile(DiffEntry entry) throws IOException {
    ChangedFile.Status status =
        switch (entry.getChangeType()) {
          case ADD, COPY -> ChangedFile.Status.ADDED;
          case DELETE -> ChangedFile.Status.REMOVED;
          case MODIFY, RENAME -> ChangedFile.Status.MODIFIED;
        };
    String path = status == ChangedFile.Status.REMOVED ? entry.getOldPath() : entry.getNewPath();
    String previous = status == ChangedFile.Status.ADDED ? path : entry.getOldPath();
    Diff diff =
        SourcePaths.isReScript(path) || SourcePaths.isReScript(previous)
            ? diff(text(base, previous), text(head, path))
            : Diff.withoutPatch(0, 0);
    return new ChangedFile(status, path, previous, null, diff);
  }

  /** Empty if there is no such file, or no text in it. */
  private RawText text(String commit, String path) {
    Content content = repository.read(new Revision(commit, path)).map(Blob::content).orElse(null);
    return new RawText(
        content instanceof Content.Text text ? text.source().text().getBytes(UTF_8) : new byte[0]);
  }

  private static Diff diff(RawText before, RawText after) throws IOException {
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    try (DiffFormatter formatter = new DiffFormatter(patch)) {
      formatter.format(
          new HistogramDiff().diff(RawTextComparator.DEFAULT, before, after), before, after);
    }
    return Diff.parse(patch.toString(UTF_8));
  }

  /** On disk, only the files that a review looks at, and not those that Git ignores. */
  private static final class WorthReading extends TreeFilter {
    private final DirCache index;

    WorthReading(DirCache index) {
      this.index = index;
    }

    @Override
    public boolean include(TreeWalk walk) throws IOException {
      String path = walk.getPathString();
      boolean folder = walk.isSubtree();
      if (!folder
          && !SourcePaths.isReScript(path)
          && !path.endsWith(".affine")
          && !path.equals(Settings.PATH)) {
        return false;
      }
      WorkingTreeIterator onDisk = walk.getTree(HEAD, WorkingTreeIterator.class);
      if (onDisk == null) {
        // What a sparse checkout leaves out has not been removed.
        DirCacheEntry tracked = index.getEntry(path);
        return tracked == null || !tracked.isSkipWorkTree();
      }
      return walk.getRawMode(BASE) != 0
          || !onDisk.isEntryIgnored()
          || (folder ? index.getEntriesWithin(path).length > 0 : index.findEntry(path) >= 0);
    }

    @Override
    public boolean shouldBeRecursive() {
      return true;
    }

    @Override
    public TreeFilter clone() {
      return this;
    }
  }
}
