package dev.restoaffine.store.records;

import dev.restoaffine.github.RepositoryRef;
import dev.restoaffine.store.Database;
import dev.restoaffine.store.queue.Job;
import java.time.Instant;
import java.util.Optional;

/** The merge queue's commits that we have judged. Re-run tells us nothing but the commit. */
public final class MergeGroups {
  private final Database database;

  MergeGroups(Database database) {
    this.database = database;
  }

  public void record(Job.MergeGroup group) {
    database.update(
        "insert into merge_groups (repository, head, base, base_branch, pull, created_at)"
            + " values (?, ?, ?, ?, ?, ?) on conflict do nothing",
        group.repository().id(),
        group.head(),
        group.base(),
        group.baseBranch(),
        group.pull(),
        Instant.now());
  }

  public Optional<Job.MergeGroup> withHead(RepositoryRef repository, String head) {
    return database
        .query(
            "select base, base_branch, pull from merge_groups where repository = ? and head = ?",
            row ->
                new Job.MergeGroup(
                    repository, head, row.getString(1), row.getString(2), row.getInt(3)),
            repository.id(),
            head)
        .stream()
        .findFirst();
  }
}
