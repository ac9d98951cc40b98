package dev.restoaffine.bot;

import dev.restoaffine.github.Repository;
import dev.restoaffine.queue.Job;
import dev.restoaffine.queue.JobQueue;
import dev.restoaffine.queue.Records;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds what a commit is the head of, and queues its review. */
final class Reruns {
  private final Records records;
  private final JobQueue queue;

  Reruns(Records records, JobQueue queue) {
    this.records = records;
    this.queue = queue;
  }

  void run(Repository github, Job.Rerun job) {
    Optional<Job.MergeGroup> group = records.mergeGroups().withHead(job.repository(), job.head());
    if (group.isPresent()) {
      queue.addLater(group.get(), Duration.ZERO);
      return;
    }
    Set<Integer> pulls = new TreeSet<>(job.pulls());
    records
        .verdicts()
        .onCommit(job.repository(), job.head())
        .forEach(last -> pulls.add(last.pull()));
    if (pulls.isEmpty()) {
      pulls.addAll(github.pulls().withHead(job.head()));
    }
    pulls.forEach(
        pull -> queue.addLater(Job.ReviewPull.requested(job.repository(), pull), Duration.ZERO));
  }
}
