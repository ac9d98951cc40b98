package dev.restoaffine.github;

import java.time.Instant;

/**
 * A pull request at one moment. Its {@code base.sha} is left out on purpose: that is neither the
 * merge base nor reliably the tip of the base branch.
 *
 * @param changedFiles how many there are, listed or not; -1 if GitHub did not say
 */
public record PullRequest(
    int number,
    boolean open,
    String author,
    String head,
    String baseBranch,
    int changedFiles,
    Instant updatedAt) {

  public static PullRequest of(Json pull) {
    return new PullRequest(
        pull.get("number").count(),
        !pull.get("state").textOr("").equals("closed"),
        pull.get("user").get("login").textOr(""),
        pull.get("head").get("sha").text(Commits.SHA),
        pull.get("base").get("ref").text(),
        pull.get("changed_files").countOr(-1),
        pull.get("updated_at").timeOr(Instant.EPOCH));
  }

  /** An open pull request of which only this much is known. */
  public static PullRequest assumed(int number, String head, String baseBranch) {
    return new PullRequest(number, true, "", head, baseBranch, -1, Instant.EPOCH);
  }

  /** Whether a review of the one is a review of the other. */
  public boolean hasSameChange(PullRequest other) {
    return open == other.open && head.equals(other.head) && baseBranch.equals(other.baseBranch);
  }
}
