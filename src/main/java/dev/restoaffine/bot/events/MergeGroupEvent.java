package dev.restoaffine.bot.events;

import dev.restoaffine.github.Commits;
import dev.restoaffine.github.Json;
import dev.restoaffine.github.RepositoryRef;
import dev.restoaffine.store.queue.Job;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The merge queue waits for our check on a commit of its own. */
final class MergeGroupEvent {
  /** GitHub's habit, not its promise: no field has the number. */
  private static final Pattern PULL_IN_BRANCH_NAME = Pattern.compile("/pr-([0-9]{1,9})-[0-9a-f]+$");

  private MergeGroupEvent() {}

  static Optional<Job> job(Json payload) {
    if (!payload.get("action").text().equals("checks_requested")) {
      return Optional.empty();
    }
    Json group = payload.get("merge_group");
    Matcher pull = PULL_IN_BRANCH_NAME.matcher(group.get("head_ref").textOr(""));
    return Optional.of(
        new Job.MergeGroup(
            RepositoryRef.of(payload),
            group.get("head_sha").text(Commits.SHA),
            group.get("base_sha").text(Commits.SHA),
            group.get("base_ref").text().replaceFirst("^refs/heads/", ""),
            pull.find() ? Integer.parseInt(pull.group(1)) : 0));
  }
}
