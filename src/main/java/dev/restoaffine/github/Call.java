package dev.restoaffine.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/**
 * One request.
 *
 * @param purpose completes "when asked to …"; logs, metrics and check runs name a call by this, as
 *     its URL may hold a secret or a stranger's text
 * @param body written as JSON
 */
record Call(
    String purpose, String method, String url, @Nullable Object body, String accept, int maxBytes) {
  private static final String JSON = "application/vnd.github+json";
  private static final int MAX_JSON_BYTES = 48 << 20;

  static Call get(String purpose, String url) {
    return of(purpose, "GET", url, null);
  }

  static Call of(String purpose, String method, String url, @Nullable Object body) {
    return new Call(purpose, method, url, body, JSON, MAX_JSON_BYTES);
  }

  static Call raw(String purpose, String url, int maxBytes) {
    return new Call(purpose, "GET", url, null, "application/vnd.github.raw+json", maxBytes);
  }

  Call at(String otherUrl) {
    return new Call(purpose, method, otherUrl, body, accept, maxBytes);
  }

  /** Makes text one segment of a path, or one value in a query. */
  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
  }

  /** For a file's path or a branch's name, whose slashes stay. */
  static String encodePath(String path) {
    return encode(path).replace("%2F", "/");
  }
}
