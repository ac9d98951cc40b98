package dev.restoaffine.bot.events;

import dev.restoaffine.github.Json;
import dev.restoaffine.github.PullRequest;
import dev.restoaffine.github.RepositoryRef;
import dev.restoaffine.store.queue.Job;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/** A pull request has new code, a new base, or is closed. */
final class PullRequestEvent {
  private static final Set<String> NEW_CODE =
      Set.of("opened", "reopened", "synchronize", "ready_for_review");

  private PullRequestEvent() {}

  static Optional<Job> job(Json payload) {
    String action = payload.get("action").text();
    boolean newBase = action.equals("edited") && payload.get("changes").get("base").exists();
    if (!NEW_CODE.contains(action) && !newBase && !action.equals("closed")) {
      return Optional.empty();
    }
    RepositoryRef repository = RepositoryRef.of(payload);
    PullRequest pull = PullRequest.of(payload.get("pull_request"));
    if (action.equals("closed")) {
      return Optional.of(new Job.Closed(repository, pull.number()));
    }
    Job.Announcement announced =
        new Job.Announcement(
            pull.head(),
            pull.baseBranch(),
            pull.updatedAt().getEpochSecond(),
            Instant.now().getEpochSecond());
    return Optional.of(Job.ReviewPull.announced(repository, pull.number(), announced));
  }
}
