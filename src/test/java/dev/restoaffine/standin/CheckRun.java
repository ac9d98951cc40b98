package dev.restoaffine.standin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A check run on the stand-in. */
public final class CheckRun {
  public final long id;
  public final String name;
  public final String head;
  public final String externalId;
  public final List<JsonNode> annotations = new CopyOnWriteArrayList<>();
  public volatile String title = "";
  public volatile String summary = "";
  public volatile String text = "";

  /** Null while the run is open. */
  public volatile String conclusion;

  CheckRun(long id, String name, String head, String externalId) {
    this.id = id;
    this.name = name;
    this.head = head;
    this.externalId = externalId;
  }

  /** Each annotation as {@code path:line rule}. */
  public List<String> annotated() {
    return annotations.stream()
        .map(
            each ->
                each.get("path").asText()
                    + ":"
                    + each.get("start_line")
                    + " "
                    + each.get("title").asText())
        .toList();
  }

  Map<String, Object> json() {
    return Map.of(
        "id",
        id,
        "name",
        name,
        "head_sha",
        head,
        "external_id",
        externalId,
        "status",
        conclusion == null ? "in_progress" : "completed",
        "app",
        Map.of("id", StandIn.APP_ID),
        "pull_requests",
        List.of(),
        "output",
        Map.of("annotations_count", annotations.size()));
  }
}
