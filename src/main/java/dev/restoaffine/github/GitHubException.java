package dev.restoaffine.github;

import java.time.Instant;

/** A call that failed. The message is one line, fit for a log and for a check run. */
public abstract sealed class GitHubException extends RuntimeException {
  private GitHubException(String message) {
    super(message);
  }

  /** No answer, or a server error. A write may have taken effect all the same. */
  public static final class Unavailable extends GitHubException {
    public Unavailable(String message) {
      super(message);
    }
  }

  /** Nothing was done, and nothing should be tried before the time given. */
  public static final class RateLimited extends GitHubException {
    private final Instant until;

    public RateLimited(Instant until) {
      super("GitHub's rate limit holds until " + until);
      this.until = until;
    }

    public Instant until() {
      return until;
    }
  }

  /** GitHub understood, and said no. */
  public static final class Refused extends GitHubException {
    private final int status;

    public Refused(int status, String message) {
      super(message);
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  /** The answer was larger than we are willing to hold. */
  static final class TooLarge extends GitHubException {
    TooLarge(String message) {
      super(message);
    }
  }
}
