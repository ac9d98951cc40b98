package dev.restoaffine.github;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls as one identity, the App or an installation: tokens, retries, pages and the rate limit. */
final class Api {
  /**
   * A short outage is ridden out here; a longer one is the queue's business, which holds no thread.
   */
  private static final int TRIES = 3;

  private static final Duration FIRST_PAUSE = Duration.ofMillis(150);

  private final Transport transport;
  private final Supplier<String> issuer;
  private final Duration tokenLifetime;
  private final Consumer<Answer> observer;

  private @Nullable String token;
  private Instant tokenExpiry = Instant.MIN;
  private volatile Instant limitedUntil = Instant.MIN;

  Api(
      Transport transport,
      Supplier<String> issuer,
      Duration tokenLifetime,
      Consumer<Answer> observer) {
    this.transport = transport;
    this.issuer = issuer;
    this.tokenLifetime = tokenLifetime;
    this.observer = observer;
  }

  /** For a call that does no harm if it happens twice. */
  Answer send(Call call) {
    return retry(() -> sendOnce(call), Optional::empty);
  }

  /** Empty if GitHub says that there is no such thing. */
  Optional<Answer> find(Call call) {
    try {
      return Optional.of(send(call));
    } catch (GitHubException.Refused e) {
      if (e.status() == 404) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /**
   * For a write that must not happen twice: if its outcome is unknown, looks before writing again.
   */
  <T> T write(Call call, Function<Answer, T> result, Supplier<Optional<T>> look) {
    return retry(() -> result.apply(sendOnce(call)), look);
  }

  /** A {@link #write} whose result does not matter. */
  void writeUnless(BooleanSupplier happened, Call call) {
    write(call, answer -> true, () -> Optional.of(true).filter(any -> happened.getAsBoolean()));
  }

  /** Each page is condensed as it arrives, so only one is in memory at a time. */
  <T> List<T> list(Call first, Function<Json, T> read) {
    List<T> items = new ArrayList<>();
    pages(
        first,
        page -> {
          page.items().stream().map(read).forEach(items::add);
          return true;
        });
    return items;
  }

  /** Goes on to the next page for as long as the reader says so. */
  void pages(Call first, Predicate<Json> reader) {
    Optional<Call> next = Optional.of(first);
    while (next.isPresent()) {
      Answer page = send(next.get());
      next = reader.test(page.json()) ? page.nextPage() : Optional.empty();
    }
  }

  Answer sendOnce(Call call) {
    if (Instant.now().isBefore(limitedUntil)) {
      throw new GitHubException.RateLimited(limitedUntil);
    }
    try {
      Answer answer = sendAuthenticated(call);
      observer.accept(answer);
      return answer;
    } catch (GitHubException.RateLimited e) {
      throw holdBack(e);
    }
  }

  /** Stops every job of this identity, not only the one that met the limit. */
  GitHubException.RateLimited holdBack(GitHubException.RateLimited limit) {
    limitedUntil = limit.until();
    return limit;
  }

  static void pause(Duration duration) {
    try {
      Thread.sleep(duration.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GitHubException.Unavailable("shutting down");
    }
  }

  private Answer sendAuthenticated(Call call) {
    String used = tokenOtherThan(null);
    try {
      return transport.send(call, used);
    } catch (GitHubException.Refused e) {
      if (e.status() != 401) {
        throw e;
      }
      return transport.send(call, tokenOtherThan(used));
    }
  }

  private synchronized String tokenOtherThan(@Nullable String rejected) {
    if (token == null || token.equals(rejected) || Instant.now().isAfter(tokenExpiry)) {
      token = issuer.get();
      tokenExpiry = Instant.now().plus(tokenLifetime);
    }
    return token;
  }

  private static <T> T retry(Supplier<T> attempt, Supplier<Optional<T>> look) {
    for (int tries = 1; ; tries++) {
      try {
        return attempt.get();
      } catch (GitHubException.Unavailable e) {
        if (tries == TRIES) {
          throw e;
        }
        pause(FIRST_PAUSE.multipliedBy((long) tries * tries));
        Optional<T> done = look.get();
        if (done.isPresent()) {
          return done.get();
        }
      }
    }
  }
}
