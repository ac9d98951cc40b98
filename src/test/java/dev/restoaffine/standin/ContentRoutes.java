package dev.restoaffine.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files and comparisons, by REST and by GraphQL, cut short where GitHub cuts them. */
final class ContentRoutes {
  private static final int MAX_COMPARED_FILES = 300;
  private static final int MAX_CONTENTS_BYTES = 1 << 20;
  private static final int MAX_GRAPHQL_TEXT_BYTES = 512_000;
  private static final Pattern OBJECT =
      Pattern.compile("(\\w+): object\\((oid|expression): \\$(\\w+)\\)");

  private final StandIn github;
  private final GitRepository git;

  ContentRoutes(StandIn github) {
    this.github = github;
    this.git = github.git;
  }

  List<Route> routes() {
    String read = "contents=read";
    return List.of(
        new Route("GET", Route.REPOSITORY + "/compare/(.+)\\.\\.\\.(\\w+)", read, this::compare),
        new Route("GET", Route.REPOSITORY + "/contents/(.+)", read, this::contents),
        new Route("GET", Route.REPOSITORY + "/git/blobs/(\\w+)", read, this::blob),
        new Route("GET", Route.REPOSITORY + "/git/trees/(\\w+)", read, this::tree),
        new Route("POST", "/graphql", read, this::graphql));
  }

  private Reply compare(Exchange call) {
    String mergeBase = git.mergeBase(call.part(1), call.part(2));
    return Reply.json(
        200,
        Map.of(
            "merge_base_commit", Map.of("sha", mergeBase),
            "commits",
                git.history(call.part(2)).stream()
                    .takeWhile(sha -> !sha.equals(mergeBase))
                    .map(sha -> Map.of("sha", sha))
                    .toList(),
            "files",
                git.changes(mergeBase, call.part(2)).stream().limit(MAX_COMPARED_FILES).toList()));
  }

  private Reply contents(Exchange call) {
    String id = git.files(call.query("ref", "main")).get(call.part(1));
    byte[] bytes = download(id);
    boolean small = bytes.length <= MAX_CONTENTS_BYTES;
    return Reply.json(
        200,
        Map.of(
            "type",
            "file",
            "sha",
            id,
            "size",
            bytes.length,
            "encoding",
            small ? "base64" : "none",
            "content",
            small ? Base64.getMimeEncoder(60, new byte[] {'\n'}).encodeToString(bytes) : ""));
  }

  private Reply blob(Exchange call) {
    byte[] bytes = download(call.part(1));
    return call.request().getHeader("Accept").contains(".raw")
        ? Reply.bytes(200, bytes)
        : Reply.json(200, Map.of("encoding", "base64", "content", bytes));
  }

  private Reply tree(Exchange call) {
    List<?> entries =
        git.files(call.part(1)).entrySet().stream()
            .map(
                file ->
                    Map.of(
                        "path",
                        file.getKey(),
                        "mode",
                        "100644",
                        "type",
                        "blob",
                        "sha",
                        file.getValue()))
            .toList();
    return Reply.json(200, Map.of("tree", entries, "truncated", false));
  }

  private Reply graphql(Exchange call) {
    JsonNode body = call.body();
    JsonNode variables = body.path("variables");
    String query = body.path("query").asText();
    Map<String, Object> objects = new HashMap<>();
    for (Matcher field = OBJECT.matcher(query); field.find(); ) {
      boolean byId = field.group(2).equals("oid");
      if (!query.contains("$" + field.group(3) + (byId ? ": GitObjectID!" : ": String!"))) {
        return Reply.json(
            200, Map.of("errors", List.of(Map.of("message", "Variable is not declared"))));
      }
      List<String> name = List.of(variables.path(field.group(3)).asText().split(":", 2));
      String id = byId ? name.get(0) : git.files(name.get(0)).get(name.get(1));
      objects.put(field.group(1), git.blob(id) == null ? null : object(id));
    }
    return Reply.json(200, Map.of("data", Map.of("repository", objects)));
  }

  private Map<String, Object> object(String id) {
    byte[] bytes = download(id);
    boolean binary = GitRepository.isBinary(bytes);
    Map<String, Object> object = new HashMap<>();
    object.put("oid", id);
    object.put("byteSize", bytes.length);
    object.put("isBinary", binary);
    object.put("isTruncated", bytes.length > MAX_GRAPHQL_TEXT_BYTES);
    object.put(
        "text",
        binary
            ? null
            : new String(bytes, 0, Math.min(bytes.length, MAX_GRAPHQL_TEXT_BYTES), UTF_8));
    return object;
  }

  private byte[] download(String id) {
    byte[] bytes = git.blob(id);
    Reply.require(bytes != null, 404, "Not Found");
    github.downloads.add(id);
    return bytes;
  }
}
