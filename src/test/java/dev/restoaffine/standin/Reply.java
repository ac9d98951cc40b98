package dev.restoaffine.standin;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An answer of the stand-in. Status 0 drops the connection. */
public record Reply(int status, ByteBuffer body, Map<String, String> headers, Duration delay) {
  static final ObjectMapper JSON = new ObjectMapper();

  public static final Reply DIFF_TOO_SLOW =
      error(422, "Server Error: Sorry, this diff is taking too long to generate.");

  /** The secondary rate limit on comments, in the form that does not name it. */
  public static final Reply ABUSE =
      json(
          422,
          Map.of(
              "message",
              "Validation Failed",
              "errors",
              List.of(Map.of("resource", "PullRequestReview", "code", "abuse", "field", "base"))));

  /** Ends a route early, with an error. */
  static final class Refusal extends RuntimeException {
    final Reply reply;

    Refusal(Reply reply) {
      this.reply = reply;
    }
  }

  public static Reply json(int status, Object body) {
    return bytes(status, write(body)).with("Content-Type", "application/json; charset=utf-8");
  }

  public static Reply error(int status, String message) {
    return json(status, Map.of("message", message));
  }

  public static Reply dropped() {
    return bytes(0, new byte[0]);
  }

  static Reply bytes(int status, byte[] body) {
    return new Reply(status, ByteBuffer.wrap(body), Map.of(), Duration.ZERO);
  }

  public Reply with(String header, Object value) {
    Map<String, String> all = new HashMap<>(headers);
    all.put(header, value.toString());
    return new Reply(status, body, all, delay);
  }

  public Reply after(Duration wait) {
    return new Reply(status, body, headers, wait);
  }

  static void require(boolean condition, int status, String message) {
    if (!condition) {
      throw new Refusal(error(status, message));
    }
  }

  static byte[] write(Object value) {
    try {
      return JSON.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
