package dev.restoaffine.standin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A comment in a conversation, or in a review thread. */
public final class PostedComment {
  public final long id;
  public final String author;
  public volatile String body;
  public final List<String> reactions = new CopyOnWriteArrayList<>();

  /** Null in a conversation. */
  public String path;

  public int line;

  /** The same as the line, unless it stands on several. */
  public int startLine;

  public long replyTo;

  PostedComment(long id, String author, String body) {
    this.id = id;
    this.author = author;
    this.body = body;
  }

  public boolean isOurs() {
    return author.equals(StandIn.BOT);
  }

  public String place() {
    return path + ":" + line;
  }

  Map<String, Object> json() {
    Map<String, Object> json = new HashMap<>();
    json.put("id", id);
    json.put("body", body);
    json.put("user", Map.of("login", author, "type", author.endsWith("[bot]") ? "Bot" : "User"));
    json.put("author_association", "NONE");
    json.put("path", path);
    json.put("line", line == 0 ? null : line);
    json.put("in_reply_to_id", replyTo == 0 ? null : replyTo);
    return json;
  }
}
