package dev.restoaffine.github;

import java.util.function.Supplier;

/**
 * A comment on a pull request, or the body of a review.
 *
 * @param firstLine where our markers stand; empty unless we wrote the comment, since anyone can
 *     copy a marker
 * @param body likewise empty unless we wrote it
 * @param replyTo the first comment of its thread; 0 if it is that itself
 * @param line 0 if it stands on none, or on one that has changed since
 */
public record Comment(long id, String firstLine, String body, long replyTo, int line) {
  static Comment of(Json comment, Supplier<String> ourLogin) {
    String author = comment.get("user").get("login").textOr("");
    String body = author.equals(ourLogin.get()) ? comment.get("body").textOr("") : "";
    return new Comment(
        comment.get("id").number(),
        body.lines().findFirst().orElse(""),
        body,
        comment.get("in_reply_to_id").numberOr(0),
        comment.get("line").countOr(0));
  }
}
