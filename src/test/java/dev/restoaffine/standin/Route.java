package dev.restoaffine.standin;

import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * One endpoint.
 *
 * @param access {@code none}, {@code jwt}, or the permission that a token needs, such as {@code
 *     checks=write}
 */
record Route(String method, Pattern path, String access, Function<Exchange, Reply> handler) {
  static final String REPOSITORY = "/repos/" + StandIn.REPOSITORY;

  Route(String method, String path, String access, Function<Exchange, Reply> handler) {
    this(method, Pattern.compile(path), access, handler);
  }
}
