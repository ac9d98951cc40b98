package dev.restoaffine.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** Check runs, with GitHub's limits. Annotations are appended, and a concluded run stays so. */
final class CheckRoutes {
  private static final int MAX_ANNOTATIONS = 50;
  private static final int MAX_TEXT_BYTES = 65_535;
  private static final int MAX_TITLE_LENGTH = 255;

  private final StandIn github;

  CheckRoutes(StandIn github) {
    this.github = github;
  }

  List<Route> routes() {
    String runs = Route.REPOSITORY + "/check-runs";
    return List.of(
        new Route("POST", runs, "checks=write", this::create),
        new Route(
            "PATCH", runs + "/(\\d+)", "checks=write", call -> update(run(call), call.body(), 200)),
        new Route(
            "GET", runs + "/(\\d+)", "checks=read", call -> Reply.json(200, run(call).json())),
        new Route(
            "GET", Route.REPOSITORY + "/commits/(\\w+)/check-runs", "checks=read", this::list));
  }

  private Reply create(Exchange call) {
    JsonNode body = call.body();
    Reply.require(body.hasNonNull("name"), 422, "name is missing");
    CheckRun run =
        new CheckRun(
            github.nextId(),
            body.get("name").asText(),
            github.git.resolve(body.path("head_sha").asText()),
            body.path("external_id").asText());
    Reply reply = update(run, body, 201);
    github.checkRuns.add(run);
    return reply;
  }

  private Reply list(Exchange call) {
    List<CheckRun> all = github.checksOn(call.part(1));
    List<Map<String, Object>> shown =
        all.stream()
            .skip(call.query("filter", "latest").equals("all") ? 0 : Math.max(0, all.size() - 1))
            .map(CheckRun::json)
            .toList();
    return call.page(shown, page -> Map.of("total_count", shown.size(), "check_runs", page));
  }

  private static Reply update(CheckRun run, JsonNode body, int status) {
    JsonNode output = body.path("output");
    Reply.require(
        !body.path("status").asText().equals("completed") || body.has("conclusion"),
        422,
        "conclusion is missing");
    if (!output.isMissingNode()) {
      validate(output);
      run.title = output.get("title").asText();
      run.summary = output.get("summary").asText();
      run.text = output.path("text").asText();
      output.path("annotations").forEach(run.annotations::add);
    }
    run.conclusion = body.path("conclusion").asText(run.conclusion);
    return Reply.json(status, run.json());
  }

  private static void validate(JsonNode output) {
    Reply.require(
        output.hasNonNull("title") && output.hasNonNull("summary"),
        422,
        "title and summary are needed");
    Reply.require(
        fits(output.path("summary")) && fits(output.path("text")),
        422,
        "Only 65535 bytes are allowed");
    Reply.require(
        output.path("annotations").size() <= MAX_ANNOTATIONS,
        422,
        "No more than 50 items are allowed");
    for (JsonNode annotation : output.path("annotations")) {
      int start = annotation.path("start_line").asInt();
      int end = annotation.path("end_line").asInt();
      Reply.require(
          annotation.hasNonNull("path")
              && start >= 1
              && end >= start
              && (start == end || !annotation.has("start_column"))
              && annotation.path("annotation_level").asText().matches("notice|warning|failure")
              && annotation.path("title").asText().length() <= MAX_TITLE_LENGTH
              && annotation.hasNonNull("message")
              && fits(annotation.get("message")),
          422,
          "Invalid annotation");
    }
  }

  private static boolean fits(JsonNode text) {
    return text.asText().getBytes(UTF_8).length <= MAX_TEXT_BYTES;
  }

  private CheckRun run(Exchange call) {
    return StandIn.found(github.checkRuns.stream().filter(run -> run.id == call.number(1)));
  }
}
