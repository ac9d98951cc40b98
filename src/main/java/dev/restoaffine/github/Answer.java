package dev.restoaffine.github;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GitHub's response to a call. */
final class Answer {
  private static final Pattern NEXT_LINK = Pattern.compile("<([^>]+)>;\\s*rel=\"next\"");
  private static final Duration UNSTATED_WAIT = Duration.ofMinutes(1);
  private static final Duration LONGEST_WAIT = Duration.ofHours(2);
  private static final int MAX_MESSAGE_LENGTH = 200;

  private final Call call;
  private final int status;
  private final HttpHeaders headers;
  private final byte[] body;

  Answer(Call call, int status, HttpHeaders headers, byte[] body) {
    this.call = call;
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  byte[] bytes() {
    return body;
  }

  Json json() {
    try {
      return Json.parse(body);
    } catch (Json.MalformedException e) {
      throw new GitHubException.Unavailable("GitHub sent no JSON when asked to " + call.purpose());
    }
  }

  Optional<Call> nextPage() {
    return headers
        .firstValue("Link")
        .map(NEXT_LINK::matcher)
        .filter(Matcher::find)
        .map(link -> follow(link.group(1)));
  }

  /** The same call at the new address, as after a repository is renamed. */
  Optional<Call> redirect() {
    return headers.firstValue("Location").filter(any -> status / 100 == 3).map(this::follow);
  }

  /** Empty on a server that has no rate limits. */
  Optional<Long> remaining() {
    return number("x-ratelimit-remaining");
  }

  String quota() {
    return headers.firstValue("x-ratelimit-resource").orElse("core");
  }

  Answer orThrow() {
    if (status / 100 == 2) {
      return this;
    }
    String message = message();
    if (isRateLimit(message)) {
      throw rateLimited();
    }
    String description =
        "GitHub answered "
            + status
            + " when asked to "
            + call.purpose()
            + (message.isEmpty() ? "" : ": " + message)
            + headers
                .firstValue("X-Accepted-GitHub-Permissions")
                .filter(any -> status == 403)
                .map(names -> " (the App needs the permission " + names + ")")
                .orElse("");
    throw status >= 500 || status == 408
        ? new GitHubException.Unavailable(description)
        : new GitHubException.Refused(status, description);
  }

  GitHubException.RateLimited rateLimited() {
    Instant now = Instant.now();
    Optional<Long> untilReset =
        number("x-ratelimit-reset")
            .filter(any -> isExhausted())
            .map(reset -> reset - now.getEpochSecond());
    long seconds = number("retry-after").or(() -> untilReset).orElse(UNSTATED_WAIT.toSeconds());
    return new GitHubException.RateLimited(
        now.plusSeconds(Math.max(1, Math.min(seconds, LONGEST_WAIT.toSeconds()))));
  }

  /** A secondary limit may show in nothing but the wording of a 403. */
  private boolean isRateLimit(String message) {
    String words = message.toLowerCase(Locale.ROOT);
    return status == 429
        || (status == 403
            && (isExhausted()
                || number("retry-after").isPresent()
                || words.contains("rate limit")
                || words.contains("abuse")));
  }

  private boolean isExhausted() {
    return remaining().equals(Optional.of(0L));
  }

  private Optional<Long> number(String header) {
    return headers
        .firstValue(header)
        .filter(text -> text.matches("[0-9]{1,18}"))
        .map(Long::valueOf);
  }

  /** Only the headline: the details of an error can quote what we sent, which is source text. */
  private String message() {
    try {
      String message = Json.parse(body).get("message").textOr("").lines().findFirst().orElse("");
      return message.substring(0, Math.min(message.length(), MAX_MESSAGE_LENGTH));
    } catch (Json.MalformedException notJson) {
      return "";
    }
  }

  /** The token goes along, so only within the same server. */
  private Call follow(String target) {
    URI from = URI.create(call.url());
    URI to = from.resolve(target);
    if (!from.getScheme().equals(to.getScheme())
        || !from.getRawAuthority().equalsIgnoreCase(to.getRawAuthority())) {
      throw new GitHubException.Refused(
          status, "GitHub pointed to another server when asked to " + call.purpose());
    }
    return call.at(to.toString());
  }
}
