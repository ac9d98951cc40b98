package dev.restoaffine.github;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** GitHub's record of its attempts to reach our webhook. It never repeats a failed one unasked. */
public final class Deliveries {
  private final Api api;
  private final String url;

  /**
   * One attempt at a delivery.
   *
   * @param guid the same for every attempt at that delivery
   * @param status our answer; 0 if there was none
   */
  public record Attempt(long id, String guid, int status, Instant at) {}

  Deliveries(Api api, String hookUrl) {
    this.api = api;
    this.url = hookUrl;
  }

  /**
   * Newest first, back to the given time at least. Unfiltered, as GitHub's filter misses timeouts.
   */
  public List<Attempt> since(Instant oldest) {
    List<Attempt> attempts = new ArrayList<>();
    api.pages(
        Call.get("list deliveries", url + "/deliveries?per_page=100"),
        page -> {
          List<Attempt> onPage = page.items().stream().map(Deliveries::attempt).toList();
          attempts.addAll(onPage);
          return onPage.stream().allMatch(attempt -> attempt.at().isAfter(oldest));
        });
    return attempts;
  }

  public void redeliver(Attempt attempt) {
    api.send(
        Call.of(
            "redeliver an event", "POST", url + "/deliveries/" + attempt.id() + "/attempts", null));
  }

  public void signWith(String secret) {
    api.send(Call.of("set the webhook secret", "PATCH", url + "/config", Map.of("secret", secret)));
  }

  private static Attempt attempt(Json json) {
    return new Attempt(
        json.get("id").number(),
        json.get("guid").text(),
        json.get("status_code").countOr(0),
        json.get("delivered_at").timeOr(Instant.now()));
  }
}
