package dev.restoaffine.github;

import dev.restoaffine.report.github.CheckOutput;
import dev.restoaffine.review.verdict.Conclusion;
import dev.restoaffine.rules.Severity;
import dev.restoaffine.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Our check runs. A run's external id says what it judges, because a run belongs to a commit and
 * GitHub names no pull request when a fork's is re-run.
 */
public final class CheckRuns {
  public static final String NAME = "res-to-affine";

  private static final int ANNOTATIONS_A_REQUEST = 50;
  private static final String COMPLETED = "completed";

  private final Api api;
  private final String url;
  private final String appId;

  /** A run that has no conclusion yet. Annotations can be added to one, but never taken away. */
  public record Open(long id, int annotations) {}

  CheckRuns(Api api, String repositoryUrl, String appId) {
    this.api = api;
    this.url = repositoryUrl;
    this.appId = appId;
  }

  public Open start(String sha, String externalId) {
    Map<String, Object> run =
        Map.of("name", NAME, "head_sha", sha, "external_id", externalId, "status", "in_progress");
    return api.write(
        Call.of("create the check run", "POST", url + "/check-runs", run),
        answer -> new Open(answer.json().get("id").number(), 0),
        () -> open(sha, externalId).stream().findFirst());
  }

  /** The newest first. */
  public List<Open> open(String sha, String externalId) {
    String query = "?check_name=" + NAME + "&filter=all&per_page=100";
    List<Open> open = new ArrayList<>();
    api.pages(
        Call.get("list check runs", url + "/commits/" + sha + "/check-runs" + query),
        page -> {
          page.get("check_runs").items().stream()
              .filter(run -> isOurs(run) && run.get("external_id").textOr("").equals(externalId))
              .filter(run -> !isCompleted(run))
              .forEach(run -> open.add(new Open(run.get("id").number(), annotationCount(run))));
          return true;
        });
    open.sort(Comparator.comparingLong(Open::id).reversed());
    return open;
  }

  /** The conclusion goes with the last annotations, so that nobody sees a verdict without them. */
  public void conclude(Open run, Conclusion conclusion, CheckOutput output) {
    complete(run, conclusion.id(), output);
  }

  /** For a run that will get no verdict. Unlike a neutral one, it satisfies no required check. */
  public void cancel(Open run, CheckOutput output) {
    complete(run, "cancelled", output);
  }

  private void complete(Open run, String conclusion, CheckOutput output) {
    List<CheckOutput.Annotation> all = output.annotations();
    int sent = 0;
    while (all.size() - sent > ANNOTATIONS_A_REQUEST) {
      List<CheckOutput.Annotation> batch = all.subList(sent, sent + ANNOTATIONS_A_REQUEST);
      sent += batch.size();
      int expected = run.annotations() + sent;
      update(
          run,
          Map.of("output", fields(new CheckOutput(output.title(), output.title()), batch)),
          found -> annotationCount(found) >= expected);
    }
    Map<String, Object> last = fields(output, all.subList(sent, all.size()));
    update(
        run,
        Map.of("status", COMPLETED, "conclusion", conclusion, "output", last),
        CheckRuns::isCompleted);
  }

  private void update(Open run, Map<String, Object> change, Predicate<Json> applied) {
    String runUrl = url + "/check-runs/" + run.id();
    api.writeUnless(
        () -> applied.test(api.send(Call.get("read the check run", runUrl)).json()),
        Call.of("update the check run", "PATCH", runUrl, change));
  }

  private boolean isOurs(Json run) {
    Json app = run.get("app");
    return !app.exists()
        || appId.equals(Long.toString(app.get("id").numberOr(0)))
        || appId.equals(app.get("client_id").textOr(""));
  }

  private static boolean isCompleted(Json run) {
    return run.get("status").text().equals(COMPLETED);
  }

  private static int annotationCount(Json run) {
    return run.get("output").get("annotations_count").countOr(0);
  }

  private static Map<String, Object> fields(
      CheckOutput output, List<CheckOutput.Annotation> batch) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("title", output.title());
    fields.put("summary", output.summary());
    if (!output.text().isEmpty()) {
      fields.put("text", output.text());
    }
    if (!batch.isEmpty()) {
      fields.put("annotations", batch.stream().map(CheckRuns::fields).toList());
    }
    return fields;
  }

  private static Map<String, Object> fields(CheckOutput.Annotation annotation) {
    Span span = annotation.span();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("path", annotation.path());
    fields.put("start_line", span.line());
    fields.put("end_line", span.endLine());
    // GitHub refuses columns on an annotation of several lines.
    if (span.line() == span.endLine()) {
      fields.put("start_column", span.column());
      fields.put("end_column", Math.max(span.column(), span.endColumn() - 1));
    }
    fields.put("annotation_level", annotation.severity() == Severity.ERROR ? "failure" : "warning");
    fields.put("title", annotation.title());
    fields.put("message", annotation.message());
    return fields;
  }
}
