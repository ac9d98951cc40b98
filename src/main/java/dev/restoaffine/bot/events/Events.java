package dev.restoaffine.bot.events;

import dev.restoaffine.github.Json;
import dev.restoaffine.store.queue.Job;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Turns a webhook into the job that it calls for. Nothing here calls GitHub. */
public final class Events {
  private static final Map<String, Function<Json, Optional<Job>>> HANDLERS =
      Map.of(
          "pull_request", PullRequestEvent::job,
          "issue_comment", CommentEvent::inConversation,
          "pull_request_review_comment", CommentEvent::inThread,
          "check_run", RerunEvent::ofRun,
          "check_suite", RerunEvent::ofSuite,
          "merge_group", MergeGroupEvent::job);

  private Events() {}

  /**
   * Empty for an event that we do not use.
   *
   * @throws Json.MalformedException if something that we need is not there
   */
  public static Optional<Job> job(String event, Json payload) {
    if (!payload.isObject()) {
      throw new Json.MalformedException("the body is not a JSON object");
    }
    return Optional.ofNullable(HANDLERS.get(event)).flatMap(handler -> handler.apply(payload));
  }
}
