package dev.restoaffine.github;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads and writes what is said on pull requests. Every body that is posted has a marker as its
 * first line, by which it is looked for when the outcome of a write is unknown.
 */
public final class Comments {
  private static final Logger LOG = LoggerFactory.getLogger(Comments.class);

  /** GitHub asks for a second between writes in bulk. A few at once are no bulk. */
  private static final int UNPACED_WRITES = 25;

  private static final Duration PACE = Duration.ofSeconds(1);

  private final Api api;
  private final String url;
  private final Supplier<String> ourLogin;
  private int tidied;

  /** A comment to put on a line of a file's new version. */
  public record Inline(String path, int line, String body) {}

  Comments(Api api, String repositoryUrl, Supplier<String> ourLogin) {
    this.api = api;
    this.url = repositoryUrl;
    this.ourLogin = ourLogin;
  }

  public List<Comment> inThreads(int pull) {
    return list("list review comments", "/pulls/" + pull + "/comments");
  }

  public List<Comment> inConversation(int pull) {
    return list("list comments", "/issues/" + pull + "/comments");
  }

  /** Those among which an answer to the trigger would be. */
  public List<Comment> beside(int pull, Trigger trigger) {
    return trigger.isInThread() ? inThreads(pull) : inConversation(pull);
  }

  public List<Comment> reviews(int pull) {
    return list("list reviews", "/pulls/" + pull + "/reviews");
  }

  public static boolean anyStartsLike(String body, List<Comment> comments) {
    String marker = body.lines().findFirst().orElseThrow();
    return comments.stream().anyMatch(comment -> comment.firstLine().equals(marker));
  }

  /**
   * One review, pinned to the commit that was analysed. One bad line loses all of it, with a 422.
   */
  public void postReview(int pull, String commit, String body, List<Inline> comments) {
    List<Map<String, Object>> entries =
        comments.stream()
            .map(
                comment ->
                    Map.<String, Object>of(
                        "path", comment.path(),
                        "line", comment.line(),
                        "side", "RIGHT",
                        "body", comment.body()))
            .toList();
    api.writeUnless(
        () -> anyStartsLike(body, reviews(pull)),
        Call.of(
            "post the review",
            "POST",
            url + "/pulls/" + pull + "/reviews",
            Map.of("commit_id", commit, "event", "COMMENT", "body", body, "comments", entries)));
  }

  public void answer(int pull, Trigger trigger, String body) {
    String place =
        trigger.isInThread()
            ? "/pulls/" + pull + "/comments/" + trigger.thread() + "/replies"
            : "/issues/" + pull + "/comments";
    api.writeUnless(
        () -> anyStartsLike(body, beside(pull, trigger)),
        Call.of("post a reply", "POST", url + place, Map.of("body", body)));
  }

  /** A courtesy, so its failure is no one's. */
  public void acknowledge(Trigger trigger) {
    String comment = (trigger.isInThread() ? "/pulls" : "/issues") + "/comments/" + trigger.id();
    try {
      api.send(
          Call.of(
              "add a reaction", "POST", url + comment + "/reactions", Map.of("content", "eyes")));
    } catch (GitHubException.Refused | GitHubException.Unavailable e) {
      LOG.info("No reaction: {}", e.getMessage());
    }
  }

  public void editInThread(long id, String body) {
    tidy("edit a comment", "PATCH", id, Map.of("body", body));
  }

  public void deleteInThread(long id) {
    tidy("delete a comment", "DELETE", id, null);
  }

  private void tidy(String purpose, String method, long id, @Nullable Object body) {
    if (++tidied > UNPACED_WRITES) {
      Api.pause(PACE);
    }
    api.find(Call.of(purpose, method, url + "/pulls/comments/" + id, body));
  }

  private List<Comment> list(String purpose, String path) {
    return api.list(
        Call.get(purpose, url + path + "?per_page=100"), json -> Comment.of(json, ourLogin));
  }
}
