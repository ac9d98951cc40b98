package dev.restoaffine.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.restoaffine.input.InputException;
import dev.restoaffine.input.NativeNames;
import dev.restoaffine.review.change.Blob;
import dev.restoaffine.review.change.Blobs;
import dev.restoaffine.review.change.Revision;
import dev.restoaffine.source.Content;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;

/** The commits and files of a Git repository on this machine. It is only read. */
public final class LocalRepository implements Blobs, AutoCloseable {
  /** Stands where a commit's id would, for the files as they are on disk. */
  public static final String WORKING_TREE = "working tree";

  private static final List<String> USUAL_BASES =
      List.of("origin/HEAD", "origin/main", "origin/master", "main", "master");

  private final Repository git;

  public LocalRepository(Path folder) throws IOException {
    // From such a folder, JDK classes that JGit needs fail to load.
    if (NativeNames.isBeyondLocale(folder)) {
      throw new InputException(
          "the working directory's name needs a UTF-8 locale; set LC_ALL=C.UTF-8");
    }
    FileRepositoryBuilder builder =
        new FileRepositoryBuilder().readEnvironment().findGitDir(folder.toFile());
    if (builder.getGitDir() == null) {
      throw new InputException(NativeNames.text(folder) + " is not in a Git repository");
    }
    git = builder.setMustExist(true).build();
    if ("sha256".equals(git.getConfig().getString("extensions", null, "objectformat"))) {
      git.close();
      throw new InputException("repositories with SHA-256 object names are not supported");
    }
  }

  public boolean isBare() {
    return git().isBare();
  }

  Repository git() {
    return git;
  }

  public String usualBase() throws IOException {
    for (String name : USUAL_BASES) {
      if (git.resolve(name) != null) {
        return name;
      }
    }
    throw new InputException(
        "there is no main or master branch to compare with; name one with --base");
  }

  /** The id of the commit that the user's name stands for. */
  public String commit(String flag, String name) throws IOException {
    ObjectId id;
    try {
      id = git.resolve(name + "^{commit}");
    } catch (RevisionSyntaxException
        | MissingObjectException
        | IncorrectObjectTypeException
        | AmbiguousObjectException e) {
      id = null;
    }
    if (id == null) {
      throw new InputException(flag + " " + name + ": no such commit in this repository");
    }
    return id.name();
  }

  public String mergeBase(String base, String head) throws IOException {
    try (RevWalk walk = new RevWalk(git)) {
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(walk.parseCommit(ObjectId.fromString(base)));
      walk.markStart(walk.parseCommit(ObjectId.fromString(head)));
      RevCommit common = walk.next();
      if (common == null) {
        throw new InputException(
            "the base and the head have no commit in common; in a shallow clone, fetch the history");
      }
      return common.name();
    }
  }

  @Override
  public void read(List<Revision> revisions, BiConsumer<Revision, Blob> receiver) {
    for (Revision revision : revisions) {
      try {
        (revision.commit().equals(WORKING_TREE) ? onDisk(revision.path()) : committed(revision))
            .ifPresent(blob -> receiver.accept(revision, blob));
      } catch (MissingObjectException e) {
        throw new InputException(
            revision.path()
                + ": its content at "
                + revision.commit()
                + " is not in this clone; a partial clone needs git fetch --refetch --no-filter");
      } catch (IOException e) {
        throw new InputException(revision.path(), e);
      }
    }
  }

  @Override
  public void close() {
    git.close();
  }

  private Optional<Blob> committed(Revision revision) throws IOException {
    ObjectId tree = git.parseCommit(ObjectId.fromString(revision.commit())).getTree();
    try (TreeWalk entry = TreeWalk.forPath(git, revision.path(), tree)) {
      if (entry == null || entry.getFileMode(0).getObjectType() != Constants.OBJ_BLOB) {
        return Optional.empty();
      }
      ObjectId id = entry.getObjectId(0);
      ObjectLoader blob = git.open(id);
      return Optional.of(
          new Blob(
              id.name(),
              blob.getSize() > Content.MAX_BYTES
                  ? Content.tooLarge(blob.getSize())
                  : Content.decode(blob.getCachedBytes(Content.MAX_BYTES + 1))));
    }
  }

  /** Git's version of a symbolic link is the name that it points to. */
  private Optional<Blob> onDisk(String path) throws IOException {
    Path file = NativeNames.path(git.getWorkTree() + "/" + path);
    try (ObjectInserter.Formatter ids = new ObjectInserter.Formatter()) {
      if (Files.isSymbolicLink(file)) {
        return Optional.of(blob(ids, Files.readSymbolicLink(file).toString().getBytes(UTF_8)));
      }
      if (!Files.isRegularFile(file)) {
        return Optional.empty();
      }
      long size = Files.size(file);
      if (size <= Content.MAX_BYTES) {
        return Optional.of(blob(ids, Files.readAllBytes(file)));
      }
      try (InputStream bytes = Files.newInputStream(file)) {
        return Optional.of(
            new Blob(ids.idFor(Constants.OBJ_BLOB, size, bytes).name(), Content.tooLarge(size)));
      }
    }
  }

  private static Blob blob(ObjectInserter ids, byte[] bytes) {
    return new Blob(ids.idFor(Constants.OBJ_BLOB, bytes).name(), Content.decode(bytes));
  }
}
