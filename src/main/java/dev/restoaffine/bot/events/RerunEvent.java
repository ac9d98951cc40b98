package dev.restoaffine.bot.events;

import dev.restoaffine.github.CheckRuns;
import dev.restoaffine.github.Commits;
import dev.restoaffine.github.Json;
import dev.restoaffine.github.RepositoryRef;
import dev.restoaffine.store.queue.Job;
import java.util.List;
import java.util.Optional;

/** Someone has chosen Re-run on our check, or on its suite. */
final class RerunEvent {
  private RerunEvent() {}

  static Optional<Job> ofRun(Json payload) {
    Json run = payload.get("check_run");
    if (!isRerun(payload) || !run.get("name").textOr(CheckRuns.NAME).equals(CheckRuns.NAME)) {
      return Optional.empty();
    }
    String externalId = run.get("external_id").textOr("");
    return Optional.of(
        externalId.matches("[0-9]{1,9}")
            ? Job.ReviewPull.requested(RepositoryRef.of(payload), Integer.parseInt(externalId))
            : onCommit(payload, run));
  }

  static Optional<Job> ofSuite(Json payload) {
    return isRerun(payload)
        ? Optional.of(onCommit(payload, payload.get("check_suite")))
        : Optional.empty();
  }

  private static boolean isRerun(Json payload) {
    return payload.get("action").text().equals("rerequested");
  }

  /** The list of pull requests is empty for forks, and can name those of other repositories. */
  private static Job onCommit(Json payload, Json check) {
    RepositoryRef repository = RepositoryRef.of(payload);
    List<Integer> pulls =
        check.get("pull_requests").itemsOrNone().stream()
            .filter(
                pull ->
                    pull.get("base").get("repo").get("id").numberOr(repository.id())
                        == repository.id())
            .map(pull -> pull.get("number").count())
            .toList();
    return new Job.Rerun(repository, check.get("head_sha").text(Commits.SHA), pulls);
  }
}
