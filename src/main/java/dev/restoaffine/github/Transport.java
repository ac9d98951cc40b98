package dev.restoaffine.github;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.ByteArrayOutputStream;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends a call once, with a deadline and a bound on the answer. It never repeats one by itself. */
public final class Transport {
  /** GitHub gives up on a request after ten seconds, so a later answer is not worth waiting for. */
  public static final Duration DEADLINE = Duration.ofSeconds(15);

  private static final int MAX_REDIRECTS = 3;

  private final HttpClient http;
  private final Duration deadline;
  private final MeterRegistry metrics;

  public Transport(Duration deadline, MeterRegistry metrics) {
    this.deadline = deadline;
    this.metrics = metrics;
    this.http =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(ProxySelector.getDefault())
            .connectTimeout(deadline)
            .build();
  }

  Answer send(Call first, @Nullable String token) {
    String result = "ok";
    try {
      Answer answer = exchange(first, token);
      for (int hops = 0; hops < MAX_REDIRECTS && answer.redirect().isPresent(); hops++) {
        answer = exchange(answer.redirect().get(), token);
      }
      return answer.orThrow();
    } catch (GitHubException e) {
      result = resultOf(e);
      throw e;
    } finally {
      metrics.counter("github.calls", "result", result).increment();
    }
  }

  private Answer exchange(Call call, @Nullable String token) {
    BoundedBody body = new BoundedBody(call);
    CompletableFuture<HttpResponse<Void>> exchange =
        http.sendAsync(request(call, token), HttpResponse.BodyHandlers.ofByteArrayConsumer(body));
    try {
      // The client's own timeout ends with the headers; this one covers the body too.
      CompletableFuture.anyOf(exchange, body.overflow)
          .get(deadline.toMillis(), TimeUnit.MILLISECONDS);
      if (body.overflow.isDone()) {
        throw new GitHubException.TooLarge("GitHub sent too much when asked to " + call.purpose());
      }
      HttpResponse<Void> response = exchange.get();
      return new Answer(call, response.statusCode(), response.headers(), body.bytes.toByteArray());
    } catch (TimeoutException e) {
      throw noAnswer(call, "timed out");
    } catch (ExecutionException e) {
      throw noAnswer(call, Objects.requireNonNullElse(e.getCause(), e).getClass().getSimpleName());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw noAnswer(call, "shutting down");
    } finally {
      exchange.cancel(true);
    }
  }

  private static HttpRequest request(Call call, @Nullable String token) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(call.url()))
            .header("Accept", call.accept())
            .header("User-Agent", "res-to-affine")
            .header("X-GitHub-Api-Version", "2022-11-28");
    if (token != null) {
      request.header("Authorization", "Bearer " + token);
    }
    Object body = call.body();
    if (body == null) {
      return request.method(call.method(), HttpRequest.BodyPublishers.noBody()).build();
    }
    return request
        .header("Content-Type", "application/json; charset=utf-8")
        .method(call.method(), HttpRequest.BodyPublishers.ofString(Json.write(body)))
        .build();
  }

  private static GitHubException noAnswer(Call call, String why) {
    return new GitHubException.Unavailable(
        "GitHub did not answer when asked to " + call.purpose() + " (" + why + ")");
  }

  private static String resultOf(GitHubException failure) {
    if (failure instanceof GitHubException.RateLimited) {
      return "rate_limited";
    }
    return failure instanceof GitHubException.Unavailable ? "unavailable" : "refused";
  }

  private static final class BoundedBody implements Consumer<Optional<byte[]>> {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CompletableFuture<Boolean> overflow = new CompletableFuture<>();
    private final int limit;

    BoundedBody(Call call) {
      limit = call.maxBytes();
    }

    @Override
    public void accept(Optional<byte[]> chunk) {
      if (!overflow.isDone()) {
        chunk.ifPresent(bytes::writeBytes);
      }
      if (bytes.size() > limit) {
        overflow.complete(true);
      }
    }
  }
}
