package dev.restoaffine.bot.events;

import dev.restoaffine.bot.commands.CommandLine;
import dev.restoaffine.github.Json;
import dev.restoaffine.github.RepositoryRef;
import dev.restoaffine.github.Trigger;
import dev.restoaffine.store.queue.Job;
import java.util.Optional;

/** A person has written a comment on a pull request, perhaps with a command in it. */
final class CommentEvent {
  private CommentEvent() {}

  static Optional<Job> inConversation(Json payload) {
    Json issue = payload.get("issue");
    return arguments(payload)
        .filter(any -> issue.get("pull_request").exists())
        .map(arguments -> command(payload, issue, 0, arguments));
  }

  static Optional<Job> inThread(Json payload) {
    Json comment = payload.get("comment");
    return arguments(payload)
        .map(
            arguments -> {
              long thread = comment.get("in_reply_to_id").numberOr(comment.get("id").number());
              return command(payload, payload.get("pull_request"), thread, arguments);
            });
  }

  private static Optional<String> arguments(Json payload) {
    Json comment = payload.get("comment");
    if (!payload.get("action").text().equals("created") || isBot(comment.get("user"))) {
      return Optional.empty();
    }
    return CommandLine.find(comment.get("body").textOr(""));
  }

  private static boolean isBot(Json user) {
    return user.get("type").textOr("").equals("Bot")
        || user.get("login").textOr("").endsWith("[bot]");
  }

  private static Job command(Json payload, Json pull, long thread, String arguments) {
    Json comment = payload.get("comment");
    Trigger trigger =
        new Trigger(comment.get("id").number(), thread, comment.get("user").get("login").text());
    return new Job.Command(
        RepositoryRef.of(payload), pull.get("number").count(), trigger, arguments);
  }
}
