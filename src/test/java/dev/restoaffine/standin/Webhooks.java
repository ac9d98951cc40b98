package dev.restoaffine.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Sends signed webhooks as GitHub does, and keeps its record of each attempt. */
public final class Webhooks {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Beyond 32 bits, as GitHub's are. */
  private static final long FIRST_ATTEMPT_ID = 1L << 40;

  /** One event, which may be sent any number of times. */
  public record Delivery(String guid, String event, Map<String, Object> payload) {}

  private record Attempt(Delivery delivery, int status, Instant at) {}

  public volatile String url;
  public volatile String secret = "It's a Secret to Everybody";

  /** What was asked for again, in that order. */
  public final List<Delivery> redelivered = new CopyOnWriteArrayList<>();

  private final AtomicInteger underWay = new AtomicInteger();
  private final List<Attempt> attempts = Collections.synchronizedList(new ArrayList<>());

  public static Delivery event(String event, String action, Map<String, ?> fields) {
    Map<String, Object> payload = new HashMap<>(fields);
    payload.put("action", action);
    payload.put("installation", Map.of("id", StandIn.INSTALLATION));
    payload.putIfAbsent("repository", Map.of("id", 77, "full_name", StandIn.REPOSITORY));
    return new Delivery(UUID.randomUUID().toString(), event, payload);
  }

  public static Delivery pullRequest(String action, Pull pull) {
    return pullRequest(action, pull, Map.of());
  }

  public static Delivery pullRequest(String action, Pull pull, Map<String, ?> more) {
    Map<String, Object> fields = new HashMap<>(more);
    fields.put("pull_request", pull.inWebhook());
    return event("pull_request", action, fields);
  }

  public static Delivery comment(String action, Pull pull, PostedComment comment) {
    return comment.path == null
        ? event(
            "issue_comment",
            action,
            Map.of(
                "comment",
                comment.json(),
                "issue",
                Map.of("number", pull.number, "pull_request", Map.of())))
        : event(
            "pull_request_review_comment",
            action,
            Map.of("comment", comment.json(), "pull_request", pull.inWebhook()));
  }

  public static Delivery rerun(CheckRun run) {
    return event("check_run", "rerequested", Map.of("check_run", run.json()));
  }

  public static Delivery rerunSuite(String head) {
    return event(
        "check_suite",
        "rerequested",
        Map.of("check_suite", Map.of("head_sha", head, "pull_requests", List.of())));
  }

  public static Delivery mergeGroup(Pull pull, String base, String head) {
    Map<String, String> group =
        Map.of(
            "head_sha",
            head,
            "head_ref",
            "refs/heads/gh-readonly-queue/main/pr-" + pull.number + "-" + base,
            "base_sha",
            base,
            "base_ref",
            "refs/heads/main");
    return event("merge_group", "checks_requested", Map.of("merge_group", group));
  }

  /** Returns the status of the answer, or 0 if there was none. */
  public int send(Delivery delivery) {
    int status = post(request(delivery.guid(), delivery.event(), body(delivery)).build());
    attempts.add(new Attempt(delivery, status, Instant.now()));
    return status;
  }

  /** Records an attempt that got no answer. */
  public Delivery lose(Delivery delivery) {
    attempts.add(new Attempt(delivery, 0, Instant.now()));
    return delivery;
  }

  public static byte[] body(Delivery delivery) {
    return Reply.write(delivery.payload());
  }

  public HttpRequest.Builder request(String guid, String event, byte[] body) {
    return HttpRequest.newBuilder(URI.create(url))
        .timeout(Duration.ofSeconds(10))
        .header("Content-Type", "application/json")
        .header("X-GitHub-Event", event)
        .header("X-GitHub-Delivery", guid)
        .header("X-Hub-Signature-256", sign(body))
        .POST(HttpRequest.BodyPublishers.ofByteArray(body));
  }

  public static int post(HttpRequest request) {
    try {
      return HTTP.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
    } catch (IOException e) {
      return 0;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public String sign(byte[] body) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
      return "sha256=" + HexFormat.of().formatHex(mac.doFinal(body));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether each of the deliveries has had a successful attempt. */
  public boolean haveArrived(Collection<Delivery> deliveries) {
    return List.copyOf(attempts).stream()
        .filter(attempt -> attempt.status() / 100 == 2)
        .map(attempt -> attempt.delivery().guid())
        .collect(Collectors.toSet())
        .containsAll(deliveries.stream().map(Delivery::guid).toList());
  }

  public boolean isRedelivering() {
    return underWay.get() > 0;
  }

  /** Newest first. */
  List<Map<String, Object>> attempts() {
    List<Map<String, Object>> listed = new ArrayList<>();
    for (int index = attempts.size() - 1; index >= 0; index--) {
      Attempt attempt = attempts.get(index);
      listed.add(
          Map.of(
              "id",
              FIRST_ATTEMPT_ID + index,
              "guid",
              attempt.delivery().guid(),
              "event",
              attempt.delivery().event(),
              "action",
              attempt.delivery().payload().get("action"),
              "status_code",
              attempt.status(),
              "delivered_at",
              attempt.at().toString()));
    }
    return listed;
  }

  Map<String, Object> details(long attemptId) {
    Delivery delivery = delivery(attemptId);
    return Map.of("event", delivery.event(), "request", Map.of("payload", delivery.payload()));
  }

  void redeliverSoon(long attemptId) {
    redelivered.add(delivery(attemptId));
    underWay.incrementAndGet();
    new Thread(
            () -> {
              send(delivery(attemptId));
              underWay.decrementAndGet();
            })
        .start();
  }

  private Delivery delivery(long attemptId) {
    return attempts.get((int) (attemptId - FIRST_ATTEMPT_ID)).delivery();
  }
}
